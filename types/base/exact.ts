// A type is exact if it tells precisely what is there at run time. `['a', 'b']` is exact, and
// `string[]` is not.

import type { AreLiterals, IsSingle } from './literal';

/**
 * Whether each property has one possible type.
 * @example AreSingle<{ A: 1; B: 2 }> // true
 * @example AreSingle<{ A: 1; B: 2 | 3 }> // boolean
 */
export type AreSingle<Table, Keys extends keyof Table = keyof Table> = {
  [Key in Keys]: IsSingle<Table[Key]>;
}[Keys];

/**
 * Whether each property is certain to be there, and is one literal.
 * @example IsExactTable<{ A: 1; B: 2 }> // true
 * @example IsExactTable<{ A: 1; B?: 2 }> // false
 */
export type IsExactTable<Table, Keys extends keyof Table = keyof Table> =
  AreLiterals<Table[Keys]> extends true
    ? AreSingle<Table, Keys> extends true
      ? true
      : false
    : false;

/**
 * A tuple's positions, without its methods.
 * @example PositionOf<['a', 'b']> // '0' | '1'
 */
export type PositionOf<List> = keyof List & `${number}`;

/**
 * Whether it is a list of known length, with one literal at each position.
 * @example IsExactList<['a', 'b']> // true
 * @example IsExactList<('a' | 'b')[]> // false
 */
export type IsExactList<List> = [List] extends [readonly unknown[]]
  ? number extends List['length']
    ? false
    : IsExactTable<List, PositionOf<List>>
  : false;
