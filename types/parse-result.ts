import type { ParseIssue } from './options';

/** An `EnumParseError`, by its shape. */
export type ParseError = Error & ParseIssue & { readonly name: 'EnumParseError' };

/**
 * What `safeParse` gives for a miss.
 * @example
 * const result = Color.safeParse('pink');
 * const failure: ParseFailure | undefined = result.success ? undefined : result;
 * failure?.error.received; // => 'pink'
 */
export declare class ParseFailure<Reason = ParseError> {
  readonly success: false;
  readonly data?: undefined;
  /** Built when first read. A spread of the result leaves it out. */
  get error(): Reason;
}

export type ParseResult<Value, Reason = ParseError> =
  | { readonly success: true; readonly data: Value; readonly error?: undefined }
  | ParseFailure<Reason>;
