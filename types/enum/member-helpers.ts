import type { ParseResult } from '../base/parse-result';

/** The helpers that need nothing but the members. */
export declare class MemberHelpers<Member> {
  /**
   * The member that the input stands for. Throws an `EnumParseError` if there is none.
   * @example
   * Color.parse('red'); // => Color.Red
   */
  get parse(): (input: unknown) => Member;
  /**
   * Like `parse`, but it never throws. The result has the member as `data`, or else an `error`.
   * @example
   * Color.safeParse('red'); // => { success: true, data: 'red' }
   */
  get safeParse(): (input: unknown) => ParseResult<Member>;
  /**
   * Parses every item of an iterable. If any fail, it throws one `EnumParseError` that lists them
   * by position.
   * @example
   * Color.parseAll(['green', 'red']); // => ['green', 'red']
   */
  get parseAll(): (inputs: unknown) => Member[];
  /**
   * Splits an iterable into members and the rest, each in input order.
   * @example
   * Color.partition(['red', 'pink']); // => { valid: ['red'], invalid: ['pink'] }
   */
  get partition(): <Item>(inputs: Iterable<Item> & object) => { valid: Member[]; invalid: Item[] };
  /**
   * The members, in declaration order.
   * @example
   * [...Color]; // => ['red', 'green']
   */
  [Symbol.iterator](): IterableIterator<Member>;
}
