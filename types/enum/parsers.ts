import type { ParseError, ParseResult } from '../base/parse-result';

/**
 * In `inputs.map(E.parseOr)`, the second argument is an index and not a fallback. We can tell,
 * because `map` also passes the list as a third argument, whose type is `List`.
 */
export type FallbackOr<Fallback, List, Otherwise> = [List] extends [never]
  ? Fallback
  : Fallback extends number
    ? Otherwise
    : Fallback;

export type MappedList = ArrayLike<unknown> & object;

/**
 * For a caller this is `never`, because no call infers `Mock`. It exists so that a hand-written
 * `parseOr`, such as a mock, can return its fallback. The compiler would not accept that as a
 * `FallbackOr` while `List` is generic.
 */
export type Mocked<Fallback, Mock extends 'mock'> = { mock: Fallback }[Mock];

// `Default` is the default's key. It includes `undefined` if the enum may have no default. Neither
// signature uses overloads, because `map`, `call` and `Parameters` see only the last overload.
export type ParseOr<Value, Default> = undefined extends Default
  ? <Fallback, List extends MappedList = never, Mock extends 'mock' = never>(
      input: unknown,
      fallback: Fallback,
      list?: List,
    ) => Value | FallbackOr<Fallback, NoInfer<List>, undefined> | Mocked<Fallback, Mock>
  : <Fallback = never, List extends MappedList = never, Mock extends 'mock' = never>(
      input: unknown,
      // `void` makes the argument optional. A `?` would do that too, but it would drop `undefined`
      // from the type of a given fallback.
      fallback: Fallback | void,
      list?: List,
    ) => Value | FallbackOr<Fallback, NoInfer<List>, never> | Mocked<Fallback, Mock>;

/** The parsers that open enums, flags and variants share. */
export declare class ParserHelpers<Value, Reason = ParseError> {
  /**
   * What the input stands for. Throws an `EnumParseError` if the input is not valid.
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
   * Like `parse`, but it never throws. The result has the value as `data`, or else an `error`.
   * @example
   * Access.safeParse('Read'); // => { success: true, data: 1 }
   */
  get safeParse(): (input: unknown) => ParseResult<Value, Reason>;
}
