import type { Opened, OpenSubject } from '../types/features/open-enum';
import { listSchema, type JsonSchema } from './core/api/json-schema';
import { parserHelpers } from './core/api/parsers';
import { standardHelpers } from './core/api/standard';
import { isPrimitive } from './core/base/kinds';
import type { Primitive } from './core/base/model';
import { requireEnum, requireSource } from './core/definition/require-enum';
import type { Kept } from './core/definition/source';
import { missOf, ownerOf } from './core/errors/miss';
import type { Read, Rejection } from './core/lookup/reader';

/**
 * A parser and schema that keep an unknown string or number as `Unrecognized`.
 * Given variants, they keep a `{ tag, value }` whose tag is unknown.
 * @example
 * const color = openEnum(Color).parse('teal');
 * Color.has(color) ? Color.byValue(color) : `unknown: ${color}`; // => 'unknown: teal'
 */
export function openEnum<Value, Tag = never>(subject: OpenSubject<Value, Tag>): Opened<Value, Tag>;
/* @__NO_SIDE_EFFECTS__ */
export function openEnum(subject: unknown): object {
  const open = (subject as { '~standard'?: Kept } | null)?.['~standard']?.open;
  if (open) return Object.freeze(open());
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
    ...standardHelpers(read, toJsonSchema, owner.name),
  });
}
