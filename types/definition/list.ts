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

/**
 * `true` alone if each position has one value, each value one key, and each key one position.
 * Going round once shows that all three are known and that nothing is shared.
 */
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

type AreKnownRows<List> = List extends readonly FullRow[]
  ? AreLiteralKeys<List[number]['key' | 'value']> extends true
    ? IsOneToOne<List, PositionOf<List>, List[number]>
    : false
  : false;

/**
 * Which way leads to a list's members. `'known rows'` is the usual list of rows: written out, each
 * with a literal key and a literal value of its own. Most questions about it have a short answer.
 */
export type FormOf<List extends readonly unknown[]> =
  AreValues<List[number]> extends true
    ? 'values'
    : number extends List['length']
      ? 'other'
      : AreKnownRows<List> extends true
        ? 'known rows'
        : 'other';

type ByItself<Value extends Primitive> = [Value] extends [NotBranded]
  ? { readonly [Each in Value]: Each }
  : { readonly [Each in Value as Unbranded<Each> & Primitive]: Each };

/** `Extract` changes nothing, but it tells generic code that each cell is a `Value`. */
type SomeByItself<Value extends Primitive> = {
  readonly [Key in keyof ByItself<Value>]?: Extract<ByItself<Value>[Key], Value>;
};

type ValueListTable<List extends readonly unknown[]> =
  IsExactList<List> extends true
    ? ByItself<List[number] & Primitive>
    : SomeByItself<List[number] & Primitive>;

type ByKey<Item> = { readonly [Each in Item as KeyOfItem<Each>]: Each };

type RowListTable<List extends readonly unknown[], Keys extends readonly unknown[]> =
  AreLiterals<Keys[number]> extends false
    ? { readonly [key: string]: List[number] | undefined }
    : IsExactList<Keys> extends true
      ? Flatten<ByKey<List[number]>>
      : Partial<ByKey<List[number]>>;

/** One property of any row. */
export type Column<List extends readonly unknown[], Name> = List[number][Name & keyof List[number]];

type RowsByKey<Row extends FullRow> = { [Each in Row as Each['key']]: Each } & {};

// The keys come apart from the rows, so that the rows are sorted only once one of them is read.
type KnownRowTable<Row extends FullRow, Sorted extends Record<string, Row> = RowsByKey<Row>> = {
  readonly [Key in `${Row['key']}`]: Sorted[Key];
} & {};

export type KnownValueTable<
  Row extends FullRow,
  Sorted extends Record<string, Row> = RowsByKey<Row>,
> = {
  readonly [Key in `${Row['key']}`]: Sorted[Key]['value'];
} & {};

/** A list as a table. */
export type ListTable<List extends readonly unknown[], Form = FormOf<List>> = Form extends 'values'
  ? ValueListTable<List>
  : Form extends 'known rows'
    ? List extends readonly FullRow[]
      ? KnownRowTable<List[number]>
      : never
    : unknown extends List[number]
      ? WideTable
      : ListKeys<List> extends infer Keys extends readonly unknown[]
        ? RowListTable<List, Keys>
        : never;
