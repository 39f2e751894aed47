import type { MemberOf } from '../definition/members';
import type { GuardHelpers } from '../enum/guards';
import type { ValueHelpers } from '../enum/value-helpers';

/** Callable, so that a call adds no second error. */
type Missing = (...args: unknown[]) => never;

/**
 * The helpers that `define-enum` has and `define-enum/mini` lacks. They are protected, so the
 * editor does not offer them, and using one gives an error that prints this class's name.
 */
declare class ImportDefineEnumInPlaceOfMini {
  protected get entries(): readonly never[];
  protected get entryOf(): Missing;
  protected get entryBy(): Missing;
  protected get byOrdinal(): Missing;
  protected get safeParse(): Missing;
  protected get parseAll(): Missing;
  protected get partition(): Missing;
  protected get match(): Missing;
}

/** The helpers reuse the types of those in `define-enum`, so that the two cannot drift apart. */
export declare class MiniHelpers<Definition, Options> extends ImportDefineEnumInPlaceOfMini {
  /**
   * The members, in declaration order.
   * @example
   * Color.values; // => ['red', 'green']
   */
  get values(): ValueHelpers<Definition, Options, MemberOf<Definition, Options>>['values'];
  /**
   * The keys, in declaration order.
   * @example
   * Color.keys; // => ['Red', 'Green']
   */
  get keys(): ValueHelpers<Definition, Options, MemberOf<Definition, Options>>['keys'];
  /**
   * The plain record from key to value. It also holds a member that is named like a helper.
   * @example
   * Color.members; // => { Red: 'red', Green: 'green' }
   */
  get members(): ValueHelpers<Definition, Options, MemberOf<Definition, Options>>['members'];
  /**
   * Whether the input is a member.
   * @example
   * ['red', 'RED'].filter(Color.has); // => ['red']
   */
  get has(): GuardHelpers<Definition, Options>['has'];
  /**
   * Whether the input is a key.
   * @example
   * Color.hasKey('Red'); // => true
   */
  get hasKey(): GuardHelpers<Definition, Options>['hasKey'];
  /**
   * The input as a member. Throws an `EnumParseError` if it is not one.
   * @example
   * Color.parse('red'); // => Color.Red
   */
  get parse(): (input: unknown) => MemberOf<Definition, Options>;
  /**
   * The input as a member, or the fallback.
   * @example
   * Color.parseOr('pink', null); // => null
   */
  get parseOr(): ValueHelpers<Definition, Options, MemberOf<Definition, Options>>['parseOr'];
  /**
   * The key of a value, or `undefined`.
   * @example
   * Color.byValue('red'); // => 'Red'
   */
  get byValue(): ValueHelpers<Definition, Options, MemberOf<Definition, Options>>['byValue'];
  /**
   * The member under a key, or `undefined`.
   * @example
   * Color.fromKey('Red'); // => 'red'
   */
  get fromKey(): ValueHelpers<Definition, Options, MemberOf<Definition, Options>>['fromKey'];
}

/**
 * The same names as `HelperName`, listed here because that is cheaper to compile. A type test
 * compares the two.
 */
export type MiniHiddenName =
  | keyof MiniHelpers<[], unknown>
  | 'entries'
  | 'entryOf'
  | 'entryBy'
  | 'byOrdinal'
  | 'safeParse'
  | 'parseAll'
  | 'partition'
  | 'match'
  | '~standard';
