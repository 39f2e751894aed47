import type { WithBrand } from '../base/brand';
import type { NonEmpty } from '../base/literal';
import type { EntryOf } from '../definition/entry';
import type { KeyOfItem, ListKeys, ValueOfMember } from '../definition/item';
import type { OptionOf } from '../definition/options';
import type { IsTuple, KeyOf, ValueTable } from '../definition/table';
import type { MemberOf, Members } from './members';

type ListValues<List, Options> = [Options] extends [{ brand: string }]
  ? { readonly [Position in keyof List]: WithBrand<List[Position], Options> }
  : List extends unknown[]
    ? Readonly<List>
    : List;

type RowValues<List, Options> = {
  readonly [Position in keyof List]: WithBrand<
    ValueOfMember<List[Position], KeyOfItem<List[Position]>>,
    Options
  >;
};

/** Whether it is a list of known rows, none of which can be left out as a duplicate. */
type IsRowTuple<Definition, Options> = [Definition] extends [readonly unknown[]]
  ? true extends OptionOf<Options, 'allowDuplicates'>
    ? false
    : IsTuple<ListKeys<Definition>>
  : false;

export declare class ListHelpers<Definition, Options> {
  /**
   * The members, in declaration order.
   * @example
   * Color.values; // => ['red', 'green']
   */
  get values(): IsTuple<Definition> extends true
    ? ListValues<Definition, Options>
    : IsRowTuple<Definition, Options> extends true
      ? RowValues<Definition, Options>
      : NonEmpty<MemberOf<Definition, Options>>;
  /**
   * The keys, in declaration order.
   * @example
   * Color.keys; // => ['Red', 'Green']
   */
  get keys(): true extends IsTuple<Definition> | IsRowTuple<Definition, Options>
    ? ListKeys<Definition>
    : NonEmpty<KeyOf<Definition>>;
  /**
   * Each member's key, value, ordinal and row.
   * @example
   * Color.entries[0]; // => { key: 'Red', value: 'red', ordinal: 0 }
   */
  get entries(): NonEmpty<EntryOf<Definition, Options>>;
  /**
   * The plain record from key to value. It also holds a member that is named like a helper.
   * @example
   * Color.members; // => { Red: 'red', Green: 'green' }
   */
  get members(): Members<ValueTable<Definition>, Options>;
  /**
   * The members, in declaration order.
   * @example
   * [...Color]; // => ['red', 'green']
   */
  [Symbol.iterator](): IterableIterator<MemberOf<Definition, Options>>;
}
