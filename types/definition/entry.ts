import type { WithBrand } from '../base/brand';
import type { AreValues, AsText, Flatten, Primitive } from '../base/literal';
import type { KeyOfAny } from './alternatives';
import type { KeyOfItem, ValueOfMember } from './item';
import type { At, KeyFor } from './lookup';
import type { ItemOf, RowOf, RowProperty } from './properties';
import type { TableOf } from './table';
import type { MemberTable } from './members';
import type { ValueTable } from './values';

/** What every entry has. */
type Head<Key, Member> = {
  readonly key: Key;
  readonly value: Member;
  readonly ordinal: number;
} & {};

type ValueEntries<Members, Keys extends keyof Members = keyof Members> = {
  [Key in Keys]-?: Head<AsText<Key>, Members[Key] & {}>;
} & {};

type LikeEntries<Table, Members, Keys extends keyof Table & keyof Members & Primitive> = {
  [Key in Keys]: Flatten<Head<`${Key}`, Members[Key]> & Table[Key]>;
} & {};

/** A property that only other rows have is `undefined` here, so that it can be read on any entry. */
type Entry<Key, Member, Row, AllProperties extends string> = Row extends unknown
  ? Flatten<
      Head<Key, Member> & Row & { [Property in Exclude<AllProperties, keyof Row>]?: undefined }
    >
  : never;

type UnlikeEntries<
  Table,
  Members,
  AllProperties extends string,
  Keys extends keyof Table & keyof Members,
> = {
  [Key in Keys]-?: Entry<AsText<Key>, Members[Key] & {}, RowOf<Table[Key]>, AllProperties>;
} & {};

type Stated<Rows, Name> = Rows[Name & keyof Rows];

/** Neither may be absent, and a native member as the key would clash with its own text. */
type IsPlain<Key, Value> = undefined extends Key | Value
  ? false
  : AsText<Key> extends Key
    ? true
    : false;

/** Whether all are rows with the same properties, whose own `key` or `value` is that of their entry. */
type AreAlike<Table> = Table[keyof Table] extends object
  ? KeyOfAny<Table[keyof Table]> extends keyof Table[keyof Table]
    ? IsPlain<Stated<Table[keyof Table], 'key'>, Stated<Table[keyof Table], 'value'>>
    : false
  : false;

type Entries<Definition, Members, Table = TableOf<Definition>> =
  AreAlike<Table> extends true
    ? LikeEntries<Table, Members, keyof Table & keyof Members & Primitive>
    : UnlikeEntries<Table, Members, RowProperty<Definition>, keyof Table & keyof Members>;

/** A record from key to entry. */
export type EntryTable<
  Definition,
  Options,
  Members = MemberTable<ValueTable<Definition>, Options>,
> =
  AreValues<ItemOf<Definition>> extends true ? ValueEntries<Members> : Entries<Definition, Members>;

type RowEntry<Row, Options, AllProperties extends string> = Row extends unknown
  ? Entry<
      KeyOfItem<Row>,
      WithBrand<ValueOfMember<Row, KeyOfItem<Row>>, Options>,
      RowOf<Row>,
      AllProperties
    >
  : never;

/** Such a list goes without its table, which stays open while the rows' values are generic. */
type IsOpenRowList<Definition> =
  AreValues<ItemOf<Definition>> extends true
    ? false
    : Definition extends readonly object[]
      ? number extends Definition['length']
        ? unknown extends Definition[number]
          ? false
          : true
        : false
      : false;

/** A conditional type, so that a hover shows the entries and not this name with the definition. */
export type EntryOf<Definition, Options> = Definition extends unknown
  ? IsOpenRowList<Definition> extends true
    ? RowEntry<ItemOf<Definition>, Options, RowProperty<Definition>>
    : EntryTable<Definition, Options>[keyof EntryTable<Definition, Options>] & {}
  : never;

/** The entry of a member. Any member may have any entry, which takes no search. */
export type EntryFor<Entries, Tables, Member, AnyMember> = [AnyMember] extends [Member]
  ? Entries[keyof Entries] & {}
  : At<Entries, KeyFor<Tables, Member, unknown, never>>;
