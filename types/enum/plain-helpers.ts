import type { ParseResult } from '../base/parse-result';
import type { Carrier, Parts, PartsOf } from './parts';

type Partition<Member, Item> = { valid: Member[]; invalid: Item[] } & {};

/**
 * The helpers that are plain functions. A hover prints the declaring class with its type arguments,
 * so this one has none, and finds its types through `this`.
 *
 * `this` stands only inside a function type, which the compiler reads late. Anywhere else it would
 * loop on an intersection that has the same helper twice, such as `typeof Color & EnumOf<string>`.
 */
export declare abstract class Helpers {
  abstract get [Symbol.iterator](): Carrier<Record<keyof Parts<never, never, never>, unknown>>;
  /**
   * Whether the input is exactly a member. No tolerance applies.
   * @example
   * ['red', 'RED'].filter(Color.has); // => ['red']
   */
  get has(): (input: unknown) => input is PartsOf<this>['guardedMember'];
  /**
   * Whether the input is exactly a key.
   * @example
   * Color.hasKey('Red'); // => true
   */
  get hasKey(): (input: unknown) => input is PartsOf<this>['guardedKey'];
  /**
   * The member that the input stands for. Throws an `EnumParseError` for a miss.
   * @example
   * Color.parse('red'); // => Color.Red
   */
  get parse(): (input: unknown) => PartsOf<this>['member'];
  /**
   * The member as `data`, or the `error`, without throwing.
   * @example
   * Color.safeParse('red'); // => { success: true, data: 'red' }
   */
  get safeParse(): (input: unknown) => ParseResult<PartsOf<this>['member']>;
  /**
   * The members of an iterable. Throws one `EnumParseError` that lists the bad items by position.
   * @example
   * Color.parseAll(['green', 'red']); // => ['green', 'red']
   */
  get parseAll(): (inputs: unknown) => PartsOf<this>['member'][];
  /**
   * Splits an iterable into members and the rest, each in input order.
   * @example
   * Color.partition(['red', 'pink']); // => { valid: ['red'], invalid: ['pink'] }
   */
  get partition(): <Item>(
    inputs: Iterable<Item> & object,
  ) => Partition<PartsOf<this>['member'], Item>;
  /**
   * The key at a position, counted from zero, or `undefined`.
   * @example
   * Color.byOrdinal(1); // => 'Green'
   */
  get byOrdinal(): (ordinal: unknown) => PartsOf<this>['foundKey'];
  /**
   * The entry with this key, value, ordinal or declared lookup, or `undefined`.
   * @example
   * Color.entryBy('key', 'Red')?.value; // => 'red'
   */
  get entryBy(): (
    property: 'key' | 'value' | 'ordinal' | PartsOf<this>['lookup'],
    input: unknown,
  ) => PartsOf<this>['foundEntry'];
}
