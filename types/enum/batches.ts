import type { MemberOf } from './members';

export declare class BatchHelpers<Definition, Options> {
  /**
   * The members of an iterable. Throws one `EnumParseError` that lists the bad items by position.
   * @example
   * Color.parseAll(['green', 'red']); // => ['green', 'red']
   */
  get parseAll(): (inputs: unknown) => MemberOf<Definition, Options>[];
  /**
   * Splits an iterable into members and the rest, each in input order.
   * @example
   * Color.partition(['red', 'pink']); // => { valid: ['red'], invalid: ['pink'] }
   */
  get partition(): <Item>(inputs: Iterable<Item> & object) => {
    valid: MemberOf<Definition, Options>[];
    invalid: Item[];
  };
}
