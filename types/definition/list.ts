import type { NotBranded, Unbranded } from '../base/brand';
import type { IsExactList, PositionOf } from '../base/exact';
import type {
  AreLiteralKeys,
  AreLiterals,
  AreValues,
  Flatten,
  IsSingle,
  Primitive,
} from '../base/literal';
import type { KeyOfItem, ListKeys } from './item';
import type { WideTable } from './record';

/** A row that states both its key and its value. */
export type FullRow = {
  readonly key: string & NotBranded;
  readonly value: Primitive;
  readonly ordinal?: never;
};

/** Whether each row has one key and one value, and no two rows share either. */
type IsOneToOne<
  List extends readonly FullRow[],
  Positions extends PositionOf<List>,
  Rows extends FullRow,
> =
  | { [Position in Positions]: IsSingle<List[Position]['value']> }[Positions]
  | { [Row in Rows as Row['value']]: IsSingle<Row['key']> }[Rows['value']]
  | {
      [Position in Positions as List[Position]['key']]: IsSingle<Position>;
    }[List[Positions]['key']];

/**
 * Whether it is the usual list of rows. That list is written out, and each row has a literal key
 * and a literal value that no other row has.
 * @example AreKnownRows<[{ key: 'A'; value: 1 }, { key: 'B'; value: 2 }]> // true
 * @example AreKnownRows<[{ key: 'A'; value: 1 }, { key: 'B'; value: 1 }]> // boolean
 * @example AreKnownRows<{ key: 'A'; value: 1 }[]> // false
 */
export type AreKnownRows<List extends readonly unknown[]> = number extends List['length']
  ? false
  : List extends readonly FullRow[]
    ? AreLiteralKeys<List[number]['key' | 'value']> extends true
      ? IsOneToOne<List, PositionOf<List>, List[number]>
      : false
    : false;

/** @example ByItself<'a' | 404> // { a: 'a'; 404: 404 } */
type ByItself<Value extends Primitive> = [Value] extends [NotBranded]
  ? { readonly [Each in Value]: Each }
  : { readonly [Each in Value as Unbranded<Each> & Primitive]: Each };

/**
 * `Partial`, with an `Extract` that changes nothing but tells generic code that a cell is a
 * `Value`.
 */
type SomeByItself<Value extends Primitive> = {
  readonly [Key in keyof ByItself<Value>]?: Extract<ByItself<Value>[Key], Value>;
};

/**
 * A list of values as a table.
 * @example ValueListTable<['a', 'b']> // { a: 'a'; b: 'b' }
 * @example ValueListTable<('a' | 'b')[]> // { a?: 'a'; b?: 'b' }
 */
export type ValueListTable<List extends readonly unknown[]> =
  IsExactList<List> extends true
    ? ByItself<List[number] & Primitive>
    : SomeByItself<List[number] & Primitive>;

type ByKey<Item> = { readonly [Each in Item as KeyOfItem<Each>]: Each };

/**
 * Any list that has rows, as a table.
 * @example RowListTable<[{ key: 'A' }, 'b']> // { A: { key: 'A' }; b: 'b' }
 * @example RowListTable<{ key: string }[]> // { [key: string]: { key: string } | undefined }
 */
export type RowListTable<List extends readonly unknown[]> = unknown extends List[number]
  ? WideTable
  : ListKeys<List> extends infer Keys extends readonly unknown[]
    ? AreLiterals<Keys[number]> extends false
      ? { readonly [key: string]: List[number] | undefined }
      : IsExactList<Keys> extends true
        ? Flatten<ByKey<List[number]>>
        : Partial<ByKey<List[number]>>
    : never;

type RowsByKey<Row extends FullRow> = { [Each in Row as Each['key']]: Each } & {};

// The next two types take their keys from `Row` and not from `RowsByKey`. The compiler then builds
// `RowsByKey` only when a row is read.

type KnownRowTable<Row extends FullRow, Rows extends Record<string, Row> = RowsByKey<Row>> = {
  readonly [Key in `${Row['key']}`]: Rows[Key];
} & {};

/** @example KnownValueTable<{ key: 'A'; value: 1 } | { key: 'B'; value: 2 }> // { A: 1; B: 2 } */
export type KnownValueTable<
  Row extends FullRow,
  Rows extends Record<string, Row> = RowsByKey<Row>,
> = {
  readonly [Key in `${Row['key']}`]: Rows[Key]['value'];
} & {};

/**
 * Any list as a table.
 * @example ListTable<[{ key: 'A'; value: 1 }]> // { A: { key: 'A'; value: 1 } }
 */
export type ListTable<List extends readonly unknown[]> =
  AreValues<List[number]> extends true
    ? ValueListTable<List>
    : // Short way: rows that pass `AreKnownRows` already state their keys.
      AreKnownRows<List> extends true
      ? List extends readonly FullRow[]
        ? KnownRowTable<List[number]>
        : never
      : RowListTable<List>;
