import type { WithBrand } from '../base/brand';
import type { IsExactList } from '../base/exact';
import type { AreValues, NonEmpty } from '../base/literal';
import type { PropertyOf } from '../base/property';
import type { ListKeys, ValueOfListItem } from '../definition/item';
import type { ItemOf } from '../definition/properties';
import type { KeyOf } from '../definition/values';

type ListValues<List, Options> = [Options] extends [{ brand: string }]
  ? { readonly [Position in keyof List]: WithBrand<List[Position], Options> }
  : List extends unknown[]
    ? Readonly<List>
    : List;

type RowValues<List, Options> = {
  readonly [Position in keyof List]: WithBrand<ValueOfListItem<List[Position]>, Options>;
};

/**
 * Whether the types know the order of a list of rows. They do not with `allowDuplicates`, because a
 * row that repeats a value may be left out.
 */
type IsRowTuple<Definition, Options> = [Definition] extends [readonly unknown[]]
  ? true extends PropertyOf<Options, 'allowDuplicates'>
    ? false
    : IsExactList<ListKeys<Definition>>
  : false;

type IsOrdered<Definition, Options> =
  IsExactList<Definition> extends true ? true : IsRowTuple<Definition, Options>;

/** The type of `values`. It is a tuple if the types know the members' order. */
export type ValuesInOrder<Definition, Options, Member> =
  AreValues<ItemOf<Definition>> extends true
    ? true extends IsOrdered<Definition, Options>
      ? ListValues<Definition, Options>
      : NonEmpty<Member>
    : true extends IsRowTuple<Definition, Options>
      ? RowValues<Definition, Options>
      : NonEmpty<Member>;

export type KeysInOrder<Definition, Options> =
  true extends IsOrdered<Definition, Options> ? ListKeys<Definition> : NonEmpty<KeyOf<Definition>>;
