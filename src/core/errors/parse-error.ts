import type { StandardIssue } from '../../../types/base/standard';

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

  // Optional, so that the `error` of a `ParseFailure`, which is typed by shape, passes for this class.
  /** In JSON it is its `name` and `message`. */
  toJSON?(): { name: string; message: string } {
    return { name: this.name, message: this.message };
  }
}
