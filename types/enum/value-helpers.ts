import type { WithBrand } from '../base/brand';
import type { PropertyOf } from '../base/property';
import type { At, KeyFor, KeyNamed, MissedKey } from '../definition/lookup';
import type { MemberTable } from '../definition/members';
import type { KeyOf, ValueTable, ValueTables } from '../definition/values';
import type { KeysInOrder, ValuesInOrder } from './lists';
import type { Match } from './match';
import type { ParseOr } from './parsers';

/** The helpers that need the keys and values, and no row. */
export declare class ValueHelpers<Definition, Options, Member> {
  /**
   * The members, in declaration order.
   * @example
   * Color.values; // => ['red', 'green']
   */
  get values(): ValuesInOrder<Definition, Options, Member>;
  /**
   * The keys, in declaration order.
   * @example
   * Color.keys; // => ['Red', 'Green']
   */
  get keys(): KeysInOrder<Definition, Options>;
  /**
   * The plain record from key to value. It also holds a member that is named like a helper.
   * @example
   * Color.members; // => { Red: 'red', Green: 'green' }
   */
  get members(): MemberTable<ValueTable<Definition>, Options>;
  /**
   * The member that the input stands for, or the fallback. If the enum has a `default`, the
   * fallback is optional.
   * @example
   * Color.parseOr('pink', null); // => null
   */
  get parseOr(): ParseOr<Member, PropertyOf<Options, 'default'>>;
  /**
   * The key of a value. If there is none, it gives the `default` or `undefined`.
   * @example
   * Color.byValue('red'); // => 'Red'
   */
  get byValue(): <const Input>(
    input: Input,
  ) => NoInfer<KeyFor<ValueTables<Definition>, Input, Options, MissedKey<Definition, Options>>>;
  /**
   * The key at a position, counted from zero. If there is none, it gives the `default` or
   * `undefined`.
   * @example
   * Color.byOrdinal(1); // => 'Green'
   */
  get byOrdinal(): (ordinal: unknown) => KeyOf<Definition> | MissedKey<Definition, Options>;
  /**
   * The member under a key. If there is none, it gives the default member or `undefined`.
   * @example
   * Color.fromKey('Red'); // => 'red'
   */
  get fromKey(): <const Input>(
    input: Input,
  ) => WithBrand<
    At<
      ValueTable<Definition>,
      KeyNamed<ValueTable<Definition>, Input, MissedKey<Definition, Options>>,
      MissedKey<Definition, Options>
    >,
    Options
  >;
  /**
   * Calls the handler under the member's key. Every key needs one, unless `otherwise` is given.
   * @example
   * Color.match(Color.Red, { Red: () => 'stop', Green: () => 'go' }); // => 'stop'
   */
  get match(): Match<MemberTable<ValueTable<Definition>, Options>, Member>;
}
