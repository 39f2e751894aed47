import type { ParseIssue } from '../../types/options';
import { nameOf, type Options, type Primitive } from './model';
import { clip } from './show';

// Kept off the error, so that loggers and serialisers see neither a huge input nor a huge enum.
// A private field would do that too, but would make the ESM and CJS declarations incompatible.
const issues = new WeakMap<Error, ParseIssue>();

/**
 * Thrown for input that is no member. Its message is one line of under 500 characters.
 * @example
 * const error = Color.safeParse('gren').error;
 * error instanceof EnumParseError; // => true
 * error?.suggestion; // => 'green'
 */
export class EnumParseError extends Error {
  override readonly name = 'EnumParseError';
  /** The enum's `name`, or else its `brand`. */
  declare readonly enumName: string | undefined;
  /** The member that the input most likely meant. */
  declare readonly suggestion: string | number | undefined;

  constructor(message: string, issue: ParseIssue) {
    super(message);
    this.enumName = issue.enumName;
    this.suggestion = issue.suggestion;
    issues.set(this, issue);
  }

  /** The input, untouched. */
  get received(): unknown {
    return issues.get(this)?.received;
  }

  /** Every member's value. */
  get expected(): readonly (string | number)[] {
    return issues.get(this)?.expected ?? [];
  }
}

export interface Explanation {
  /** What follows `Invalid <name>` in the message. */
  readonly detail: string;
  readonly suggestion?: Primitive | undefined;
  /** What follows a user's own message. It never shows the input. */
  readonly place?: string;
}

export function createParseError(
  options: Options,
  expected: readonly Primitive[],
  received: unknown,
  { detail, suggestion, place = '' }: Explanation,
): EnumParseError {
  const issue = { enumName: nameOf(options), received, expected, suggestion };
  return new EnumParseError(
    options.message
      ? options.message(issue) + place
      : `Invalid ${clip(issue.enumName ?? 'value')} ${detail}`,
    issue,
  );
}
