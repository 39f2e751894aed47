// Finds the values that several keys share.

import type { NotBranded, Unbranded } from '../base/brand';
import type { PositionOf } from '../base/exact';
import type { IsOneLiteral, IsSingle } from '../base/literal';
import type { Shown } from '../base/problem';
import type { FinderTable } from '../definition/cells';

export type AllTrue = { readonly [value: string]: true };

/** A branded value cannot be a key, so the quick tests below would skip it. */
type BareTable = { readonly [key: string]: NotBranded };

/**
 * For each value, whether only one key has it. This test is quick, but it counts `1` and `'1'` as
 * one value. So a result that fits `AllTrue` proves that no value is shared, and any other result
 * needs the slower `SharedAmong`.
 * @example UniqueValues<{ A: 'x'; B: 'y'; C: 'y' }> // { x: true; y: boolean }
 */
export type UniqueValues<Table extends BareTable, Keys extends keyof Table = keyof Table> = {
  [Key in Keys as Table[Key]]: IsSingle<Key>;
};

/** `UniqueValues` for the positions of a list. */
type UniqueItems<List extends readonly NotBranded[], Positions extends PositionOf<List>> = {
  [Position in Positions as List[Position]]: IsSingle<Position>;
};

type LooksUnique<Table> = Table extends BareTable
  ? UniqueValues<Table> extends AllTrue
    ? true
    : false
  : false;

/** @example Pairs<{ A: 1; B: 2 }, 'A' | 'B'> // ['A', 1] | ['B', 2] */
type Pairs<Table, Key extends keyof Table> = Key extends unknown
  ? [key: Key, value: Table[Key]]
  : never;

/**
 * The name under which a pair is grouped. Two pairs get the same name only if they are certain to
 * have the same value. It distributes, because the compiler also tries an `as` clause on all pairs
 * at once.
 */
type GroupName<Pair> = Pair extends [unknown, infer Value]
  ? IsOneLiteral<Unbranded<Value>> extends true
    ? Shown<Unbranded<Value>>
    : never
  : never;

type Groups<Pair extends [unknown, unknown]> = {
  [Each in Pair as GroupName<Each>]: IsSingle<Each[0]> extends true
    ? never
    : [keys: Each[0], value: Each[1]];
};

/** @example SharedAmong<['A', 1] | ['B', 1] | ['C', '1']> // ['A' | 'B', 1] */
type SharedAmong<Pair extends [unknown, unknown]> =
  Groups<Pair> extends infer Grouped ? Grouped[keyof Grouped] : never;

/**
 * For each value that several keys have, a pair of those keys and the value.
 * @example SharedValues<{ A: 1; B: 1; C: 2 }> // ['A' | 'B', 1]
 * @example SharedValues<{ A: number; B: number }> // never
 */
export type SharedValues<Table> =
  // Short way: the quick test finds nothing.
  LooksUnique<Table> extends true ? never : SharedAmong<Pairs<Table, keyof Table>>;

/**
 * `SharedValues` for a list, with its positions as the keys.
 * @example RepeatedItems<['a', 'b', 'a']> // ['0' | '2', 'a']
 */
export type RepeatedItems<List> =
  // Short way: the quick test finds nothing.
  List extends readonly NotBranded[]
    ? UniqueItems<List, PositionOf<List>> extends AllTrue
      ? never
      : SharedAmong<Pairs<List, PositionOf<List>>>
    : SharedAmong<Pairs<List, PositionOf<List>>>;

type ItemPairs<Key, List, Position extends keyof List> = Position extends unknown
  ? [key: Key, value: List[Position]]
  : never;

/** @example CellPairs<{ A: [1, 2]; B: 3 }> // ['A', 1] | ['A', 2] | ['B', 3] */
type CellPairs<Cells, Key extends keyof Cells = keyof Cells> = Key extends unknown
  ? [Cells[Key]] extends [readonly unknown[]]
    ? ItemPairs<Key, Cells[Key], PositionOf<Cells[Key]>>
    : [key: Key, value: Cells[Key]]
  : never;

/**
 * `SharedValues` for the row property that a lookup reads. If a row holds a list there, each item
 * counts as a value.
 * @example SharedInCells<{ Jpeg: ['jpg', 'jpe']; Old: 'jpe' }> // ['Jpeg' | 'Old', 'jpe']
 */
export type SharedInCells<Cells> =
  // Short way: the quick test finds nothing.
  LooksUnique<FinderTable<Cells>> extends true ? never : SharedAmong<CellPairs<Cells>>;
