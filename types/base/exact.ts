import type { AreLiterals, IsSingle } from './literal';

/** `true` for each property that has one possible value, and `false` among them if any has more. */
export type AreSingle<Table, Keys extends keyof Table = keyof Table> = {
  [Key in Keys]: IsSingle<Table[Key]>;
}[Keys];

/** Whether each property is there for certain and has one known value. */
export type IsExactTable<Table, Keys extends keyof Table = keyof Table> =
  AreLiterals<Table[Keys]> extends true
    ? AreSingle<Table, Keys> extends true
      ? true
      : false
    : false;

/** A tuple's positions, without its methods. */
export type PositionOf<List> = keyof List & `${number}`;

export type IsExactList<List extends readonly unknown[]> = number extends List['length']
  ? false
  : IsExactTable<List, PositionOf<List>>;

/** The items that a list, or one of several, may lack. */
export type DoubtfulItem<List, Item> = List extends readonly unknown[]
  ? IsExactList<List> extends true
    ? Exclude<Item, List[number]>
    : Item
  : Item;

/** Whether it is a list of known items, or one of several such lists. */
export type IsTuple<List> = [List] extends [readonly unknown[]] ? IsExactList<List> : false;
