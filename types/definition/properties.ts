import type { AreValues, Empty, IsAny, Primitive } from '../base/literal';
import type { TableOf } from './table';

/** A member's further properties. */
export type RowOf<Member> =
  IsAny<Member> extends true
    ? Empty
    : Member extends Primitive
      ? Empty
      : Member extends undefined
        ? never
        : Omit<Member, 'key' | 'value'>;

/** The values and rows of a definition, as they are written. */
export type ItemOf<Definition> = Definition extends readonly unknown[]
  ? Definition[number]
  : TableOf<Definition>[keyof TableOf<Definition>];

type PropertiesOf<Member> = Member extends Primitive | undefined ? never : keyof Member;

/** The properties that any row has. */
export type RowProperty<Definition, Items = ItemOf<Definition>> =
  AreValues<Items> extends true ? never : Exclude<PropertiesOf<Items>, 'key' | 'value'> & string;

type CellOf<Member, Property> =
  Property extends PropertiesOf<Member> ? Member[Property & keyof Member] : undefined;

type CellsOf<Members, Property> = Members extends undefined ? never : CellOf<Members, Property>;

type KeysHaving<Table, Property, Key extends keyof Table = keyof Table> = Key extends unknown
  ? Property extends PropertiesOf<Table[Key]>
    ? Key
    : never
  : never;

type SomeCells<Table, Property> = {
  [Key in KeysHaving<Table, Property>]: CellsOf<Table[Key], Property>;
} & {};

type AllCells<Table, Property extends keyof Table[Keys], Keys extends keyof Table = keyof Table> = {
  [Key in Keys]: Table[Key][Property];
} & {};

/** A record from key to one row property, for the rows that have it, as if each were there. */
export type PropertyTable<
  Definition,
  Property,
  Table = TableOf<Definition>,
> = Table[keyof Table] extends object
  ? Property extends keyof Table[keyof Table]
    ? AllCells<Table, Property>
    : SomeCells<Table, Property>
  : SomeCells<Table, Property>;
