/**
 * What a `message` function is told about an input that was refused.
 * @example
 * const message = (issue: ParseIssue) => `Choose one of ${issue.expected.join(', ')}`;
 * defineEnum(Color, { message }).safeParse('').error?.message; // => 'Choose one of red, green'
 */
export type ParseIssue = {
  /** The enum's `name`, or else its `brand`. */
  readonly enumName: string | undefined;
  /** The input as it was given. Do not trust it. */
  readonly received: unknown;
  /** Every member's value. */
  readonly expected: readonly (string | number)[];
  /** The member that the input most likely meant. */
  readonly suggestion: string | number | undefined;
};

/** An `EnumParseError`, by its shape. */
export type ParseError = Error & ParseIssue & { readonly name: 'EnumParseError' };

/**
 * What `safeParse` gives for an input that it refuses.
 * @example
 * const result = Color.safeParse('pink');
 * const failure: ParseFailure | undefined = result.success ? undefined : result;
 * failure?.error.received; // => 'pink'
 */
export interface ParseFailure<Reason = ParseError> {
  readonly success: false;
  readonly data?: undefined;
  /** Built when first read. */
  readonly error: Reason;
}

export type ParseResult<Value, Reason = ParseError> =
  | { readonly success: true; readonly data: Value; readonly error?: undefined }
  | ParseFailure<Reason>;
