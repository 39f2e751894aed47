import type { EnumLike } from '../types/base/enum-like';
import type { OpenEnum } from '../types/features/open-enum';
import { listSchema, type JsonSchema } from './core/api/json-schema';
import { parserHelpers } from './core/api/parsers';
import { standardHelpers } from './core/api/standard';
import { isPrimitive } from './core/base/kinds';
import type { Primitive } from './core/base/model';
import { requireEnum, requireSource } from './core/definition/require-enum';
import { missOf, ownerOf } from './core/errors/miss';
import type { Read, Rejection } from './core/lookup/reader';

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
  const owner = ownerOf(requireSource(subject).options, values);
  const rejection: Rejection = (input) =>
    missOf(owner, input, 'expected a string or finite number');
  const read: Read<Primitive> = (input) => (isPrimitive(input) ? parseOr(input, input) : rejection);
  const toJsonSchema = (): JsonSchema => ({
    anyOf: [listSchema(values), { type: 'string' }, { type: 'number' }],
  });
  return Object.freeze({
    ...parserHelpers(read),
    ...standardHelpers({ read, toJsonSchema, title: owner.name }),
  });
}
