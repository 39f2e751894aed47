import type { ParseError, ParseResult } from '../base/parse-result';

/** An array's `map` passes an index and then its `list`. That index is no fallback. */
export type FallbackOr<Fallback, List, Otherwise> = [List] extends [never]
  ? Fallback
  : Fallback extends number
    ? Otherwise
    : Fallback;

export type MappedList = ArrayLike<unknown> & object;

/**
 * Lets a hand-written `parseOr` return its fallback, which the compiler cannot match with an open
 * `FallbackOr`. No call infers `Mock`, so for a caller this is `never`.
 */
export type Mocked<Fallback, Mock extends 'mock'> = { mock: Fallback }[Mock];

// `Default` is the key of the default, or `undefined` where there may be none. One signature each,
// because `map`, `call` and `Parameters` all see only the last of several.
export type ParseOr<Value, Default> = undefined extends Default
  ? <Fallback, List extends MappedList = never, Mock extends 'mock' = never>(
      input: unknown,
      fallback: Fallback,
      list?: List,
    ) => Value | FallbackOr<Fallback, NoInfer<List>, undefined> | Mocked<Fallback, Mock>
  : <Fallback = never, List extends MappedList = never, Mock extends 'mock' = never>(
      input: unknown,
      // `void` lets it be left out. With a `?`, a fallback would lose its `undefined`.
      fallback: Fallback | void,
      list?: List,
    ) => Value | FallbackOr<Fallback, NoInfer<List>, never> | Mocked<Fallback, Mock>;

/**
 * The parsers that open enums, flags and variants share.
 */
export declare class ParserHelpers<Value, Reason = ParseError> {
  /**
   * What the input stands for. Throws an `EnumParseError` for a miss.
   * @example
   * Access.parse('Read, Write'); // => 3
   */
  get parse(): (input: unknown) => Value;
  /**
   * What the input stands for, or the fallback.
   * @example
   * Access.parseOr('Fly', null); // => null
   */
  get parseOr(): ParseOr<Value, undefined>;
  /**
   * What the input stands for as `data`, or the `error`, without throwing.
   * @example
   * Access.safeParse('Read'); // => { success: true, data: 1 }
   */
  get safeParse(): (input: unknown) => ParseResult<Value, Reason>;
}
