import type { Empty } from '../../types/base/literal';
import type { CheckedMiniDefinition, CheckedMiniOptions } from '../../types/mini/checks';
import type { Enum, MiniOptions } from '../../types/mini/enum';
import { isNumeral, isPrimitive, isRecord, isText } from '../core/base/kinds';
import { EnumDefinitionError } from '../core/errors/definition-error';
import { buildEnum } from './build-enum';
import { messageOf, show } from './message';

/** The members of a list or a record. Anything else has none, a finished enum included. */
const readMembers = (definition: unknown): [key: string, value: unknown][] =>
  Array.isArray(definition)
    ? [...definition].map((value) => [`${value}`, value])
    : isRecord(definition) && !('~standard' in definition)
      ? // A native enum also maps each number back to its key.
        Object.entries(definition).filter(
          ([key, value]) => !(isText(value) && isNumeral(key) && definition[value] === +key),
        )
      : [];

/**
 * Defines an enum from a list, a record or a `mirror`. For anything more, import `define-enum`.
 * @example
 * const Algorithm = defineEnum({ Md5: 'MD5', Sha256: 'SHA-256' }, { brand: 'Algorithm' });
 * Algorithm.parseOr('SHA-0', Algorithm.Md5); // => 'MD5'
 * Algorithm.byValue('SHA-256'); // => 'Sha256'
 */
export function defineEnum<
  const Definition extends object,
  const Options extends MiniOptions & object = Empty,
>(
  definition: CheckedMiniDefinition<Definition, Options>,
  options?: CheckedMiniOptions<Options>,
): Enum<Definition, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function defineEnum(
  definition: unknown,
  { brand, name = brand, allowDuplicates, ...otherOptions }: MiniOptions = {},
): object {
  const valueByKey = new Map<unknown, unknown>();
  const keyByValue = new Map<unknown, string>();
  const refuse = (what: string): never => {
    throw new EnumDefinitionError(messageOf(name, what));
  };

  for (const [option] of Object.entries(otherOptions)) refuse(`${option}; import define-enum`);
  for (const [key, value] of readMembers(definition)) {
    if (!isPrimitive(value)) refuse(`${show(value)} for ${show(key)}`);
    if ((!allowDuplicates && keyByValue.has(value)) || valueByKey.has(key)) {
      refuse(`${show(value)} twice`);
    }
    valueByKey.set(key, value);
    if (!keyByValue.has(value)) keyByValue.set(value, key);
  }
  if (!keyByValue.size) refuse('no members');
  return buildEnum(name, valueByKey, keyByValue);
}
