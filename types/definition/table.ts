// A table is a record from key to item. Every form of definition becomes one.

import type { Primitive } from '../base/literal';
import type { IsOneTable, OneTable } from './alternatives';
import type { ListTable } from './list';
import type { RecordTable, WideTable } from './record';

/** What generic code knows of a table. It must admit rows, or the compiler would rule them out. */
type AnyTable = { readonly [key: string]: Primitive | object | undefined };

type TableOfEach<Definition> = Definition extends readonly unknown[]
  ? ListTable<Definition>
  : RecordTable<Definition>;

/**
 * Any definition as a table. A key that may be absent is optional. In generic code `Keys` is
 * `unknown`, which stops the compiler from exploring the other branches.
 * @example TableOf<['a', { key: 'B' }]> // { a: 'a'; B: { key: 'B' } }
 * @example TableOf<['a', 'b'] | ['a']> // { a: 'a'; b?: 'b' }
 */
export type TableOf<Definition> = keyof Definition extends infer Keys
  ? unknown extends Keys
    ? AnyTable
    : unknown extends Definition
      ? WideTable
      : IsOneTable<Definition> extends true
        ? TableOfEach<Definition>
        : OneTable<TableOfEach<Definition>>
  : never;

type MaybeAbsent<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? undefined extends Table[Key]
    ? Key
    : never
  : never;

/**
 * The keys that may be absent.
 * @example AbsentKey<{ A: 1; B?: 2 }> // 'B'
 */
export type AbsentKey<Table> = undefined extends Table[keyof Table] ? MaybeAbsent<Table> : never;

type SpeltKeys<AllKeys, Key> = Key extends AllKeys
  ? Key
  : Key extends `${infer Spelt extends number}`
    ? Spelt extends AllKeys
      ? Spelt
      : never
    : never;

/**
 * Turns keys that are given as text into the table's own keys, which may be numbers. It takes the
 * table's keys and not the table, because the compiler works out `keyof` again at each use.
 * @example KeysIn<'Ok' | 404, 'Ok' | '404' | 'Lost'> // 'Ok' | 404
 */
export type KeysIn<AllKeys, Key> =
  // Short way: no key needs another spelling.
  [Key] extends [AllKeys] ? Key : SpeltKeys<AllKeys, Key>;
