// A definition may be a choice, as in `flag ? first : second`. Its type is then a union.

import type { Flatten, IsSingle } from '../base/literal';

/**
 * The keys of any alternative. `keyof` gives only the keys that they all have.
 * @example KeyOfAny<{ A: 1 } | { B: 2 }> // 'A' | 'B'
 */
export type KeyOfAny<Tables> = Tables extends unknown ? keyof Tables : never;

/**
 * Whether `Tables` is one table and not a union. Tables that differ only in optional keys fit each
 * other, so this compares their keys too.
 * @example IsOneTable<{ A: 1 }> // true
 * @example IsOneTable<{ A: 1; B?: 2 } | { A: 1; C?: 3 }> // false
 */
export type IsOneTable<Tables> =
  IsSingle<Tables> extends true ? (KeyOfAny<Tables> extends keyof Tables ? true : false) : false;

type HeldByAny<Tables, Key> = Tables extends unknown ? Tables[Key & keyof Tables] : never;

/**
 * One table that stands for a choice of tables. A key that some of them lack is optional.
 * @example OneTable<{ A: 1; B: 2 } | { A: 3 }> // { A: 1 | 3; B?: 2 }
 */
export type OneTable<Tables> =
  IsOneTable<Tables> extends true
    ? Tables
    : Flatten<
        Pick<Tables, keyof Tables> & {
          [Key in Exclude<KeyOfAny<Tables>, keyof Tables>]?: HeldByAny<Tables, Key>;
        }
      >;
