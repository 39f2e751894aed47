import type { EnumLike } from '../types/enum-of';
import type { OpenEnum } from '../types/open-enum';
import { requireEnum, requireSource } from './core/any-enum';
import { listSchema, type JsonSchema } from './core/json-schema';
import { isPrimitive, nameOf } from './core/model';
import { createFail } from './core/parse-error';
import { createParsers, type Miss } from './core/parsers';
import { show } from './core/show';

/**
 * A parser and schema that keep an unknown string or number as `Unrecognized`.
 * @example
 * const color = openEnum(Color).parse('teal');
 * Color.has(color) ? Color.byValue(color) : `unknown: ${color}`; // => 'unknown: teal'
 */
export function openEnum<Value>(subject: EnumLike<Value>): OpenEnum<Value>;
/* @__NO_SIDE_EFFECTS__ */
export function openEnum(subject: unknown): object {
  const { values, parseOr } = requireEnum(subject);
  const [, options] = requireSource(subject);
  const fail = createFail(options, values);
  const miss: Miss = (input) => fail(input, `${show(input)}; expected a string or finite number.`);
  const schema = (): JsonSchema => ({
    anyOf: [listSchema(values), { type: 'string' }, { type: 'number' }],
  });
  return Object.freeze(
    createParsers(
      (input) => (isPrimitive(input) ? parseOr(input, input) : miss),
      schema,
      schema,
      nameOf(options),
    ),
  );
}
