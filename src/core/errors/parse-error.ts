import type { StandardIssue } from '../../../types/base/standard';

type ErrorJson = { name: string; message: string };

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

  /** @internal What every copy of the library knows this class by. */
  get $class(): string {
    return 'EnumParseError';
  }

  /** @internal A program may load the library twice. A subclass keeps the ordinary test. */
  static override [Symbol.hasInstance](value?: EnumParseError): boolean {
    return this === EnumParseError
      ? value?.$class === 'EnumParseError'
      : super[Symbol.hasInstance](value);
  }

  // Optional, so that the `error` of a `ParseFailure`, which is typed by shape, passes for this class.
  // The compiler ignores the type parameters of overloads when it checks a subclass, which may
  // therefore have JSON of any shape.
  /** In JSON it is its `name`, its `message` and whatever properties were added to it. */
  toJSON?<Json extends ErrorJson = ErrorJson>(key?: string): NoInfer<Json>;
  toJSON?<Json extends ErrorJson = ErrorJson>(key?: string): NoInfer<Json>;
  toJSON?(): ErrorJson {
    return { ...this, message: this.message };
  }
}
