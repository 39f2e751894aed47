import type { AreSingle, IsExactList, IsExactTable } from '../base/exact';
import type { AreValues, AsText, Numeral, Primitive, Unaliased } from '../base/literal';
import type { IsOneTable } from './alternatives';
import type { ValueOfMember } from './item';
import type { Column, FormOf, FullRow, KnownValueTable, ListTable } from './list';
import type { IsUsual, RecordTable, WideTable } from './record';
import type { TableOf } from './table';

// `Keys` is a parameter to keep each member's comment and leave out a native enum's number index.
type ValuesOfRows<Table, Keys extends keyof Table = keyof Table> = {
  -readonly [Key in Keys]: ValueOfMember<Table[Key], Key>;
} & {};

type RowsWithValues = { readonly [key: string]: { readonly value: Primitive } };

type StatedValues<Table extends RowsWithValues, Keys extends keyof Table = keyof Table> = {
  -readonly [Key in Keys]: Table[Key]['value'];
} & {};

type ValuesOfRowTable<Table> = Table extends RowsWithValues
  ? undefined extends Table[keyof Table] | Table[keyof Table]['value']
    ? ValuesOfRows<Table>
    : StatedValues<Table>
  : ValuesOfRows<Table>;

type ValuesOfTable<Given> = Given extends infer Table
  ? AreValues<Table[keyof Table]> extends true
    ? Table
    : ValuesOfRowTable<Table>
  : never;

type ValuesOfList<List extends readonly unknown[], Form = FormOf<List>> = Form extends 'values'
  ? ListTable<List, 'values'>
  : Form extends 'known rows'
    ? List extends readonly FullRow[]
      ? KnownValueTable<List[number]>
      : never
    : ValuesOfTable<ListTable<List, 'other'>>;

type RecordValues<Definition> = unknown extends Definition
  ? WideTable
  : ValuesOfTable<RecordTable<Definition>>;

type OwnValues<Definition> = Definition extends readonly unknown[]
  ? ValuesOfList<Definition>
  : RecordValues<Definition>;

/** `Keys` ends the search in generic code, as in `TableOf`. */
type UnusualValues<Definition> = keyof Definition extends infer Keys
  ? unknown extends Keys
    ? WideTable
    : unknown extends Definition
      ? WideTable
      : IsOneTable<Definition> extends true
        ? OwnValues<Definition>
        : ValuesOfTable<TableOf<Definition>>
  : never;

/** A record from key to declared value. */
export type ValueTable<Definition> =
  IsUsual<Definition> extends true ? Definition : UnusualValues<Definition>;

/** One such record for each alternative of a definition. */
export type ValueTables<Definition> = Definition extends unknown ? ValueTable<Definition> : never;

type EachWithoutRows<Definition> = Definition extends readonly unknown[]
  ? Definition
  : Definition[keyof Definition] & object extends never
    ? Definition
    : // Without their rows, these could pass for reverse mappings.
      keyof Definition & Numeral extends never
      ? RecordValues<Definition>
      : Definition;

/** A record's keys and values, which are all that a hover should show of it. A list keeps its order. */
export type WithoutRows<Definition> = keyof Definition extends infer Keys
  ? unknown extends Keys
    ? Definition
    : EachWithoutRows<Definition>
  : never;

export type KeyOf<Definition> = Unaliased<AsText<keyof ValueTable<Definition>>>;

type ValueIn<Values> = Values extends infer Each ? Each[keyof Each] & Primitive : never;

type ValueInList<List extends readonly unknown[], Form = FormOf<List>> = Form extends 'values'
  ? List[number] & Primitive
  : Form extends 'known rows'
    ? Column<List, 'value'>
    : ValueIn<ValuesOfList<List, 'other'>>;

/** `infer` gives generic code a plain bound, where the compiler would otherwise explore each branch. */
export type DeclaredValue<Definition> = Definition extends infer Known
  ? IsUsual<Known> extends true
    ? Known[keyof Known] & Primitive
    : Known extends readonly unknown[]
      ? ValueInList<Known>
      : ValueIn<RecordValues<Known>>
  : never;

type HasExactValues<Definition> =
  ValueTable<Definition> extends infer Values ? IsExactTable<Values> : never;

type HasExactItems<Definition> = Definition extends readonly unknown[]
  ? FormOf<Definition> extends 'known rows'
    ? true
    : FormOf<Definition> extends 'values'
      ? IsExactList<Definition>
      : HasExactValues<Definition>
  : HasExactValues<Definition>;

/** Whether the types know every member, so that a failed guard rules them all out. */
export type IsExact<Definition> =
  IsUsual<Definition> extends true
    ? AreSingle<Definition>
    : IsOneTable<Definition> extends true
      ? HasExactItems<Definition>
      : HasExactValues<Definition>;
