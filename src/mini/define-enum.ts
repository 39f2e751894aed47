import type { Empty } from '../../types/base/literal';
import type { CheckedMiniDefinition, CheckedMiniOptions } from '../../types/mini/checks';
import type { Enum, MiniOptions } from '../../types/mini/enum';
import { isPrimitive, isRecord, isText } from '../core/base/kinds';
import { EnumDefinitionError } from '../core/errors/definition-error';
import { EnumParseError } from '../core/errors/parse-error';
import { show } from './show';

/** Adds read-only properties that `Object.keys`, a spread, JSON and the console leave out. */
const withHidden = <Target>(target: Target, properties: object): Target => {
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(target, name, { value });
  }
  return target;
};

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
  // Where keys share a value, this has the first.
  const keyByValue = new Map<unknown, string>();
  const messageOf = (what: unknown): string => `Invalid ${name ?? 'value'}: got ${what}.`;
  const refuse = (what: string): never => {
    throw new EnumDefinitionError(messageOf(what));
  };
  // Filled without a prototype, so `__proto__` is a plain key and V8 makes no shape for each key.
  const membersWith = (helpers: object): object => {
    const members = withHidden(Object.create(null), helpers);
    for (const [key, value] of valueByKey as Map<string, unknown>) {
      if (!(key in members)) members[key] = value;
    }
    // V8 turns that hash table into a fast object once it is in use, but only if it is a prototype.
    Object.create(Object.setPrototypeOf(members, Object.prototype));
    return Object.freeze(members);
  };

  for (const [option] of Object.entries(otherOptions)) refuse(`${option}; import define-enum`);

  // Anything but a list or a record has no members, a finished enum included.
  for (const [key, value] of Array.isArray(definition)
    ? [...definition].map((value) => [`${value}`, value])
    : isRecord(definition) && !('~standard' in definition)
      ? // A native enum also maps each number back to its key.
        Object.entries(definition).filter(
          ([key, value]) => !(`${+key}` === key && isText(value) && definition[value] === +key),
        )
      : []) {
    if (!isPrimitive(value)) refuse(`${show(value)} for ${show(key)}`);
    if ((!allowDuplicates && keyByValue.has(value)) || valueByKey.has(key)) {
      refuse(`${show(value)} twice`);
    }
    valueByKey.set(key, value);
    if (!keyByValue.has(value)) keyByValue.set(value, key);
  }

  const values = Object.freeze([...keyByValue.values()].map((key) => valueByKey.get(key)));
  if (!values.length) refuse('no members');

  return membersWith({
    keys: Object.freeze([...keyByValue.values()]),
    values,
    members: membersWith({}),
    has: (input: unknown) => keyByValue.has(input),
    hasKey: (input: unknown) => valueByKey.has(input),
    fromKey: (input: unknown) => valueByKey.get(input),
    byValue: (input: unknown) => keyByValue.get(input),
    // An array's `map` passes an index and then its `list`. That index is no fallback.
    parseOr: (input: unknown, fallback: unknown, list: unknown) =>
      valueByKey.get(keyByValue.get(input)) ??
      (list && Number.isFinite(fallback) ? undefined : fallback),
    parse: (input: unknown) => {
      if (!keyByValue.has(input)) {
        throw withHidden(new EnumParseError(messageOf(show(input))), {
          enumName: name,
          received: input,
          expected: values,
        });
      }
      return valueByKey.get(keyByValue.get(input));
    },

    // The full entry's other helpers hide a member of the same name, so these must too.
    safeParse: undefined,
    parseAll: undefined,
    partition: undefined,
    entries: undefined,
    entryOf: undefined,
    entryBy: undefined,
    byOrdinal: undefined,
    match: undefined,
    '~standard': undefined,
  });
}
