import type { ParseError, ParseResult } from '../base/parse-result';

/** An array's `map` passes an index and then its `list`. That index is no fallback. */
export type FallbackOr<Fallback, List, Otherwise> = [List] extends [never]
  ? Fallback
  : Fallback extends number
    ? Otherwise
    : Fallback;

export type MappedList = ArrayLike<unknown> & object;

// One signature each, because `map`, `call` and `Parameters` all see only the last of several.
type ParseOr<Value, Missed> = undefined extends Missed
  ? <Fallback, List extends MappedList = never>(
      input: unknown,
      fallback: Fallback,
      list?: List,
    ) => Value | FallbackOr<Fallback, List, undefined>
  : <Fallback = never, List extends MappedList = never>(
      input: unknown,
      // `void` lets it be left out. With a `?`, a fallback would lose its `undefined`.
      fallback: Fallback | void,
      list?: List,
    ) => Value | FallbackOr<Fallback, List, never>;

/**
 * The parsers that enums, open enums, flags and variants share. `Missed` is the key of the default,
 * or `undefined` where there may be none.
 */
export declare class ParserHelpers<Value, Missed = undefined, Reason = ParseError> {
  /**
   * What the input stands for. Throws an `EnumParseError` for a miss.
   * @example
   * Color.parse('red'); // => Color.Red
   * Access.parse('Read, Write'); // => 3
   */
  get parse(): (input: unknown) => Value;
  /**
   * What the input stands for, or the fallback. With a `default` option that may be left out.
   * @example
   * Color.parseOr('pink', null); // => null
   */
  get parseOr(): ParseOr<Value, Missed>;
  /**
   * What the input stands for as `data`, or the `error`, without throwing.
   * @example
   * Color.safeParse('red'); // => { success: true, data: 'red' }
   */
  get safeParse(): (input: unknown) => ParseResult<Value, Reason>;
}
