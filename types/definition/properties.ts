import type { AreValues, Empty, IsAny, Primitive } from '../base/literal';
import type { TableOf } from './table';

/**
 * An item's properties, other than `key` and `value`.
 * @example RowOf<{ value: 200; label: 'Fine' }> // { label: 'Fine' }
 * @example RowOf<200> // {}
 */
export type RowOf<Item> =
  IsAny<Item> extends true
    ? Empty
    : Item extends Primitive
      ? Empty
      : Item extends undefined
        ? never
        : // `Omit` would lose the named properties of a row that also has an index signature.
          { [Name in keyof Item as Exclude<Name, 'key' | 'value'>]: Item[Name] };

/**
 * The union of a definition's values and rows, as they are written.
 * @example ItemOf<{ Ok: 200; Lost: { value: 404 } }> // 200 | { value: 404 }
 */
export type ItemOf<Definition> = Definition extends readonly unknown[]
  ? Definition[number]
  : TableOf<Definition>[keyof TableOf<Definition>];

type PropertyNames<Item> = Item extends Primitive | undefined ? never : keyof Item;

/**
 * The names of the properties that any row has, other than `key` and `value`.
 * @example RowProperty<[{ key: 'A'; dial: 1 }, { key: 'B'; icon: 'b' }, 'c']> // 'dial' | 'icon'
 */
export type RowProperty<Definition, Items = ItemOf<Definition>> =
  AreValues<Items> extends true ? never : Exclude<PropertyNames<Items>, 'key' | 'value'> & string;

type CellOf<Item, Property> = Item extends undefined
  ? never
  : Property extends PropertyNames<Item>
    ? Item[Property & keyof Item]
    : undefined;

type KeysHaving<Table, Property, Key extends keyof Table = keyof Table> = Key extends unknown
  ? Property extends PropertyNames<Table[Key]>
    ? Key
    : never
  : never;

type SomeCells<Table, Property> = {
  readonly [Key in KeysHaving<Table, Property>]: CellOf<Table[Key], Property>;
} & {};

type AllCells<Table, Property extends keyof Table[Keys], Keys extends keyof Table = keyof Table> = {
  readonly [Key in Keys]: Table[Key][Property];
} & {};

/**
 * A record from key to one property, for the rows that have it. A row that may be absent counts as
 * present.
 * @example CellTable<{ A: { dial: 1 }; B?: { dial: 2 }; C: 3 }, 'dial'> // { A: 1; B: 2 }
 */
export type CellTable<Definition, Property, Table = TableOf<Definition>> =
  // Short way: every row is there, and has the property.
  Table[keyof Table] extends object
    ? Property extends keyof Table[keyof Table]
      ? AllCells<Table, Property>
      : SomeCells<Table, Property>
    : SomeCells<Table, Property>;
