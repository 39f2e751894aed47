import type { ParseIssue } from '../../types/options';
import type { StandardIssue } from '../../types/standard';
import { hide } from './hide';
import { nameOf, type Options, type Primitive } from './model';
import { show } from './show';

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
  /** The input, untouched. For a list, its first bad item. */
  declare readonly received: unknown;
  /** Every member's value. */
  declare readonly expected: readonly (string | number)[];
  /** The member that the input most likely meant. */
  declare readonly suggestion: string | number | undefined;
  /** From variants alone: what is wrong, each with its path. */
  declare readonly issues?: readonly StandardIssue[];
}

/** `detail` says what came and what was expected, unless the `message` option has its own text. */
export type Fail = (received: unknown, detail: string, suggestion?: Primitive) => EnumParseError;

export const createFail =
  (options: Options, expected: readonly Primitive[]): Fail =>
  (received, detail, suggestion) => {
    const issue: ParseIssue = { enumName: nameOf(options), received, expected, suggestion };
    const error = new EnumParseError(
      options.message?.(issue) ??
        `Invalid ${show(nameOf(options) ?? 'value').slice(1, -1)}: got ${detail}`,
    );
    // Hidden, so that loggers and serialisers see neither a huge input nor a huge enum.
    return hide(error, issue);
  };
