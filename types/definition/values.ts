import type { AreSingle, IsExactList, IsExactTable } from '../base/exact';
import type { AreValues, AsText, Numeral, Primitive } from '../base/literal';
import type { Column } from '../base/property';
import type { IsOneTable } from './alternatives';
import type { ValueOfItem, ValueOfListItem } from './item';
import type { AreKnownRows, FullRow, KnownValueTable, RowListTable, ValueListTable } from './list';
import type { IsUsualRecord, RecordTable, WideTable } from './record';
import type { TableOf } from './table';

// `Keys` is a parameter. Mapping over it keeps each member's comment, and leaves out a native
// enum's number index.
type ValuesOfItems<Table, Keys extends keyof Table = keyof Table> = {
  -readonly [Key in Keys]: ValueOfItem<Table[Key], Key>;
} & {};

type RowsWithValues = { readonly [key: string]: { readonly value: Primitive } };

type StatedValues<Table extends RowsWithValues, Keys extends keyof Table = keyof Table> = {
  -readonly [Key in Keys]: Table[Key]['value'];
} & {};

/**
 * A table with the value in place of each row.
 * @example ValuesOfTable<{ A: { value: 1 }; B: { label: 'b' }; C: 3 }> // { A: 1; B: 'B'; C: 3 }
 */
type ValuesOfTable<Given> = Given extends infer Table
  ? AreValues<Table[keyof Table]> extends true
    ? Table
    : // Short way: every row states its value.
      Table extends RowsWithValues
      ? undefined extends Table[keyof Table] | Table[keyof Table]['value']
        ? ValuesOfItems<Table>
        : StatedValues<Table>
      : ValuesOfItems<Table>
  : never;

type ValuesOfList<List extends readonly unknown[]> =
  AreValues<List[number]> extends true
    ? ValueListTable<List>
    : // Short way: known rows state their values.
      AreKnownRows<List> extends true
      ? List extends readonly FullRow[]
        ? KnownValueTable<List[number]>
        : never
      : ValuesOfTable<RowListTable<List>>;

type ValuesOfRecord<Definition> = unknown extends Definition
  ? WideTable
  : ValuesOfTable<RecordTable<Definition>>;

/**
 * In generic code `Keys` is `unknown`, which stops the compiler from exploring the other branches.
 */
type ValuesOfAnyForm<Definition> = keyof Definition extends infer Keys
  ? unknown extends Keys
    ? WideTable
    : unknown extends Definition
      ? WideTable
      : IsOneTable<Definition> extends true
        ? Definition extends readonly unknown[]
          ? ValuesOfList<Definition>
          : ValuesOfRecord<Definition>
        : ValuesOfTable<TableOf<Definition>>
  : never;

/**
 * A record from key to declared value.
 * @example ValueTable<[{ key: 'Ok'; value: 200 }, 'lost']> // { Ok: 200; lost: 'lost' }
 * @example ValueTable<{ A: 1; B: 2 } | { A: 3 }> // { A: 1 | 3; B?: 2 }
 */
export type ValueTable<Definition> =
  // Short way: the usual record is its own table.
  IsUsualRecord<Definition> extends true ? Definition : ValuesOfAnyForm<Definition>;

/**
 * One `ValueTable` for each alternative of a choice.
 * @example ValueTables<['a'] | ['b']> // { a: 'a' } | { b: 'b' }
 */
export type ValueTables<Definition> = Definition extends unknown ? ValueTable<Definition> : never;

type EachWithoutRows<Definition> = Definition extends readonly unknown[]
  ? Definition
  : Definition[keyof Definition] & object extends never
    ? Definition
    : // If the rows became bare values, a numeric key could be mistaken for a reverse mapping.
      keyof Definition & Numeral extends never
      ? ValuesOfRecord<Definition>
      : Definition;

/**
 * A shorter definition with the same keys and values, for hovers. A list stays as it is, because a
 * record would lose its order.
 * @example WithoutRows<{ Ok: { value: 200; label: 'Fine' } }> // { Ok: 200 }
 */
export type WithoutRows<Definition> = keyof Definition extends infer Keys
  ? unknown extends Keys
    ? Definition
    : EachWithoutRows<Definition>
  : never;

/** The same type. A hover then shows the type itself, and not the name that computed it. */
type Unaliased<Type> = [Type] extends [unknown] ? Type : never;

/**
 * The union of an enum's keys, as text.
 * @example KeyOf<{ Ok: 200; 404: 'gone' }> // 'Ok' | '404'
 */
export type KeyOf<Definition> = Unaliased<AsText<keyof ValueTable<Definition>>>;

type ValueInTable<Values> = Values extends infer Each ? Each[keyof Each] & Primitive : never;

type ValueInList<List extends readonly unknown[]> =
  AreValues<List[number]> extends true
    ? List[number] & Primitive
    : // Short way: known rows state their values.
      AreKnownRows<List> extends true
      ? Column<List[number], 'value'>
      : unknown extends List[number]
        ? Primitive
        : ValueOfListItem<List[number]> & Primitive;

/**
 * The union of a definition's values. In generic code, `infer` stops the compiler from exploring
 * every branch.
 * @example DeclaredValue<{ Ok: { value: 200 }; Lost: { label: 'Gone' } }> // 200 | 'Lost'
 */
export type DeclaredValue<Definition> = Definition extends infer Known
  ? // Short way: the usual record holds its values directly.
    IsUsualRecord<Known> extends true
    ? Known[keyof Known] & Primitive
    : Known extends readonly unknown[]
      ? ValueInList<Known>
      : ValueInTable<ValuesOfRecord<Known>>
  : never;

type HasExactValues<Definition> =
  ValueTable<Definition> extends infer Values ? IsExactTable<Values> : never;

type HasExactItems<Definition> = Definition extends readonly unknown[]
  ? AreValues<Definition[number]> extends true
    ? IsExactList<Definition>
    : // Short way: known rows are exact.
      AreKnownRows<Definition> extends true
      ? true
      : HasExactValues<Definition>
  : HasExactValues<Definition>;

/**
 * Whether the types know every member. Only then can a failed `has` rule the members out.
 * @example IsExact<['a', 'b']> // true
 * @example IsExact<['a', 'b'] | ['a']> // false
 * @example IsExact<{ A: number }> // false
 */
export type IsExact<Definition> =
  // Short way: the usual record is known to hold literals.
  IsUsualRecord<Definition> extends true
    ? AreSingle<Definition>
    : IsOneTable<Definition> extends true
      ? HasExactItems<Definition>
      : HasExactValues<Definition>;
