import type { NotBranded, Unbranded } from '../base/brand';
import type {
  AreLiterals,
  AsText,
  Empty,
  Flatten,
  IsAny,
  IsSingle,
  Primitive,
  Unaliased,
} from '../base/literal';
import type { KeyOfItem, ListKeys, ValueOfMember } from './item';

type WideTable = { readonly [key: string]: Primitive | undefined };

/** Whether each property is there for certain and has one known value. */
export type IsExactTable<Table, Keys extends keyof Table = keyof Table> =
  AreLiterals<Table[Keys]> extends true
    ? { [Key in Keys]: IsSingle<Table[Key]> } extends Record<string, true>
      ? true
      : false
    : false;

/** A tuple's positions, without its methods. */
export type PositionOf<List> = keyof List & `${number}`;

type IsExactList<List extends readonly unknown[]> = number extends List['length']
  ? false
  : IsExactTable<List, PositionOf<List>>;

/** Whether it is a list of known items. */
export type IsTuple<List> = [List] extends [readonly unknown[]] ? IsExactList<List> : false;

type ByItself<Value extends Primitive> = [Value] extends [NotBranded]
  ? { readonly [Each in Value]: Each }
  : { readonly [Each in Value as Unbranded<Each> & Primitive]: Each };

type ByKey<Item> = { readonly [Each in Item as KeyOfItem<Each>]: Each };

type RowListTable<List extends readonly unknown[], Keys extends readonly unknown[]> =
  AreLiterals<Keys[number]> extends false
    ? { readonly [key: string]: List[number] | undefined }
    : IsExactList<Keys> extends true
      ? Flatten<ByKey<List[number]>>
      : Partial<ByKey<List[number]>>;

type ListTable<List extends readonly unknown[]> =
  IsAny<List[number]> extends true
    ? WideTable
    : [List[number]] extends [Primitive]
      ? IsExactList<List> extends true
        ? ByItself<List[number] & Primitive>
        : Partial<ByItself<List[number] & Primitive>>
      : RowListTable<List, ListKeys<List>>;

/** A list of values alone, which is its own list of members. */
export type ValueList = readonly Primitive[];

/** Any definition as a record from key to value or row. A key that may be absent is optional. */
export type TableOf<Definition> =
  IsAny<Definition> extends true
    ? WideTable
    : [Definition] extends [readonly unknown[]]
      ? ListTable<Definition>
      : [keyof Definition] extends [never]
        ? WideTable
        : AreLiterals<keyof Definition> extends true
          ? Definition
          : Partial<Definition>;

/** Whether a table holds values alone, and so needs no work for each member. */
type HasNoRows<Table> =
  IsAny<Table[keyof Table]> extends true
    ? false
    : [Table[keyof Table]] extends [Primitive | undefined]
      ? true
      : false;

// `Keys` is a parameter to keep each member's comment and leave out a native enum's number index.
type ValuesOfRows<Table, Keys extends keyof Table = keyof Table> = {
  readonly [Key in Keys]: ValueOfMember<Table[Key], Key>;
};

type StatedValues<Table extends Record<Keys, { value: unknown }>, Keys extends keyof Table> = {
  readonly [Key in Keys]: Table[Key]['value'];
};

/** A record from key to declared value. Rows that are all alike take a shorter way. */
export type ValueTable<Definition, Table = TableOf<Definition>> = [Definition] extends [ValueList]
  ? Table
  : HasNoRows<Table> extends true
    ? Table
    : [Table] extends [Record<keyof Table, { value: Primitive }>]
      ? IsAny<Table[keyof Table]['value']> extends true
        ? ValuesOfRows<Table>
        : StatedValues<Table, keyof Table>
      : ValuesOfRows<Table>;

/** A member's further properties. */
export type RowOf<Member> =
  IsAny<Member> extends true
    ? Empty
    : Member extends Primitive
      ? Empty
      : Member extends undefined
        ? never
        : Omit<Member, 'key' | 'value'>;

type PropertiesOf<Member> = Member extends Primitive | undefined ? never : keyof Member;

/** The properties that any row has. */
export type RowProperty<Definition, Table = TableOf<Definition>> =
  HasNoRows<Table> extends true
    ? never
    : Exclude<PropertiesOf<Table[keyof Table]>, 'key' | 'value'> & string;

export type KeyOf<Definition> = Unaliased<AsText<keyof TableOf<Definition>>>;

type ValueIn<Values> = Values[keyof Values] & Primitive;

export type DeclaredValue<Definition> = [Definition] extends [ValueList]
  ? IsAny<Definition[number]> extends true
    ? Primitive
    : Definition[number] & Primitive
  : ValueIn<ValueTable<Definition>>;

/** Whether the types know every member, so that a failed guard rules them all out. */
export type IsExact<Definition> = [Definition] extends [ValueList]
  ? IsExactList<Definition>
  : IsExactTable<ValueTable<Definition>>;

/** A record from key to one row property, for the rows that have it. */
export type PropertyTable<Definition, Property, Table = TableOf<Definition>> = {
  [Key in KeysHaving<Table, Property>]: NonNullable<Table[Key]>[Property &
    keyof NonNullable<Table[Key]>];
};

type KeysHaving<Table, Property, Key extends keyof Table = keyof Table> = Key extends unknown
  ? Property extends PropertiesOf<Table[Key]>
    ? Key
    : never
  : never;

/**
 * Keys given as text, as a table spells them. `AllKeys` is a parameter, here and elsewhere, because
 * the compiler works `keyof` out anew each time: inside a loop over members, that is quadratic.
 */
export type KeysIn<AllKeys, Key> = Key extends AllKeys
  ? Key
  : Key extends `${infer Numeric extends number}`
    ? Numeric extends AllKeys
      ? Numeric
      : never
    : never;
