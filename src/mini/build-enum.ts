import { EnumParseError } from '../core/errors/parse-error';
import { messageOf, show, type EnumName } from './message';

/** Up to this many members, a scan beats hashing the input. */
const SCAN_LIMIT = 8;

/** Adds read-only properties that `Object.keys`, a spread, JSON and the console leave out. */
const withHidden = (target: object, properties: object): object => {
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(target, name, { value, enumerable: false });
  }
  return target;
};

/** Members and helpers as one frozen object. Where keys share a value, `keyByValue` has the first. */
export const buildEnum = (
  name: EnumName,
  valueByKey: ReadonlyMap<unknown, unknown>,
  keyByValue: ReadonlyMap<unknown, string>,
): object => {
  const keys = [...keyByValue.values()];
  const values = keys.map((key) => valueByKey.get(key));
  // A copy is frozen, because engines scan a frozen array more slowly.
  const expected = Object.freeze([...values]);

  return Object.freeze(
    withHidden(Object.fromEntries(valueByKey), {
      values: expected,
      keys: Object.freeze(keys),
      members: Object.freeze(Object.fromEntries(valueByKey)),
      has:
        values.length > SCAN_LIMIT
          ? (input: unknown) => keyByValue.has(input)
          : (input: unknown) => values.includes(input),
      hasKey: (input: unknown) => valueByKey.has(input),
      fromKey: (input: unknown) => valueByKey.get(input),
      byValue: (input: unknown) => keyByValue.get(input),
      // An array's `map` passes an index and then its `list`. That index is no fallback.
      parseOr: (input: unknown, fallback: unknown, list: unknown) =>
        valueByKey.get(keyByValue.get(input)) ??
        (list && Number.isFinite(fallback) ? undefined : fallback),
      parse: (input: unknown) => {
        if (keyByValue.has(input)) return valueByKey.get(keyByValue.get(input));
        throw withHidden(new EnumParseError(messageOf(name, show(input))), {
          enumName: name,
          received: input,
          expected,
        });
      },

      // The full entry's other helpers hide a member of the same name, so these must too.
      parseAll: undefined,
      partition: undefined,
      safeParse: undefined,
      entries: undefined,
      entryOf: undefined,
      entryBy: undefined,
      byOrdinal: undefined,
      match: undefined,
      '~standard': undefined,
    }),
  );
};
