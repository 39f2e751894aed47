import type { Primitive } from '../base/model';
import type { Catalog } from '../definition/catalog';
import { errorOf, type Miss } from '../errors/miss';
import { createValueResolver, isStrict } from './resolver';

/** Stands for a miss, and works it out only when called with the input. No member is a function. */
export type Rejection = (input: unknown) => Miss;

/** What an enum, an open enum, flags and variants each provide, and all parsers are made from. */
export type Read<Value> = (input: unknown) => Value | Rejection;

export const isRejection = (result: unknown): result is Rejection => typeof result === 'function';

/** The result of reading `input`, unless it is a rejection, whose error is thrown. */
export function orThrow<Value>(result: Value | Rejection, input: unknown): Value {
  if (isRejection(result)) throw errorOf(result(input));
  return result;
}

/** Up to this many members, a scan beats hashing the input. */
const SCAN_LIMIT = 8;

export const createMemberTest = ({ values, byValue }: Catalog): ((input: unknown) => boolean) =>
  values.length > SCAN_LIMIT
    ? (input) => byValue.has(input)
    : (input) => values.includes(input as Primitive);

export function createMemberReader(catalog: Catalog, rejection: Rejection): Read<Primitive> {
  const { byAlias, byValue, options } = catalog;
  // A strict enum can hand the input back, unless it has a zero, for which -0 would pass.
  if (isStrict(byAlias, options) && !byValue.has(0)) {
    const isMember = createMemberTest(catalog);
    return (input) => (isMember(input) ? (input as Primitive) : rejection);
  }
  const resolve = createValueResolver(catalog, options);
  return (input) => resolve(input)?.value ?? rejection;
}
