// An entry is a member's key, value and ordinal, with the other properties of its row.

import type { WithBrand } from '../base/brand';
import type { AreValues, AsText, Flatten, Primitive } from '../base/literal';
import type { Column } from '../base/property';
import type { KeyOfAny } from './alternatives';
import type { KeyOfItem, ValueOfItem } from './item';
import type { At, KeyFor } from './lookup';
import type { MemberTable } from './members';
import type { ItemOf, RowOf, RowProperty } from './properties';
import type { TableOf } from './table';
import type { ValueTable } from './values';

/** What every entry has. */
type EntryHead<Key, Member> = {
  readonly key: Key;
  readonly value: Member;
  readonly ordinal: number;
} & {};

type ValueEntries<Members, Keys extends keyof Members = keyof Members> = {
  [Key in Keys]-?: EntryHead<AsText<Key>, Members[Key] & {}>;
} & {};

/**
 * One entry. A property that only other rows have is `undefined`, so it can be read on any entry.
 * @example Entry<'A', 1, { a: 0 }, 'a' | 'b'>
 * // { key: 'A'; value: 1; ordinal: number; a: 0; b?: undefined }
 */
type Entry<Key, Member, Row, AllProperties extends string> = Row extends unknown
  ? Flatten<
      EntryHead<Key, Member> & Row & { [Property in Exclude<AllProperties, keyof Row>]?: undefined }
    >
  : never;

type AnyEntries<
  Table,
  Members,
  AllProperties extends string,
  Keys extends keyof Table & keyof Members,
> = {
  [Key in Keys]-?: Entry<AsText<Key>, Members[Key] & {}, RowOf<Table[Key]>, AllProperties>;
} & {};

/** Intersects each row with its `EntryHead`, without first removing the row's `key` and `value`. */
type AlikeEntries<Table, Members, Keys extends keyof Table & keyof Members & Primitive> = {
  [Key in Keys]: Flatten<EntryHead<`${Key}`, Members[Key]> & Table[Key]>;
} & {};

/**
 * Whether a row's own `key` and `value` can be intersected with those of its entry unharmed. That
 * fails if either may be `undefined`. It also fails if the key is a native enum's member, because
 * the entry's key is plain text.
 * @example IsPlain<'a', 1> // true
 * @example IsPlain<'a', undefined> // false
 * @example IsPlain<Native.A, 1> // false
 */
type IsPlain<Key, Value> = undefined extends Key | Value
  ? false
  : AsText<Key> extends Key
    ? true
    : false;

/**
 * Whether all the items are rows with the same properties, and their keys and values are plain.
 * @example AreAlike<{ A: { label: 'a' }; B: { label: 'b' } }> // true
 * @example AreAlike<{ A: { label: 'a' }; B: { icon: 'b' } }> // false
 */
type AreAlike<Table> = Table[keyof Table] extends object
  ? KeyOfAny<Table[keyof Table]> extends keyof Table[keyof Table]
    ? IsPlain<Column<Table[keyof Table], 'key'>, Column<Table[keyof Table], 'value'>>
    : false
  : false;

type RowEntries<Definition, Members, Table = TableOf<Definition>> =
  // Short way: rows that are alike need no property added or removed.
  AreAlike<Table> extends true
    ? AlikeEntries<Table, Members, keyof Table & keyof Members & Primitive>
    : AnyEntries<Table, Members, RowProperty<Definition>, keyof Table & keyof Members>;

/**
 * A record from key to entry.
 * @example EntryTable<{ Ok: { value: 200; label: 'Fine' } }, {}>
 * // { Ok: { key: 'Ok'; value: 200; ordinal: number; label: 'Fine' } }
 */
export type EntryTable<
  Definition,
  Options,
  Members = MemberTable<ValueTable<Definition>, Options>,
> =
  AreValues<ItemOf<Definition>> extends true
    ? ValueEntries<Members>
    : RowEntries<Definition, Members>;

type ListItemEntry<Item, Options, AllProperties extends string> = Item extends unknown
  ? Entry<
      KeyOfItem<Item>,
      WithBrand<ValueOfItem<Item, KeyOfItem<Item>>, Options>,
      RowOf<Item>,
      AllProperties
    >
  : never;

/**
 * Whether the definition is a list of rows of unknown length. The entries of such a list come
 * straight from its rows, because the compiler cannot turn the list into a table while the rows'
 * values are generic.
 */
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

/**
 * The union of an enum's entries. It is a conditional type, so a hover shows the entries
 * themselves.
 * @example EntryOf<['a', 'b'], {}>['key'] // 'a' | 'b'
 * @example EntryOf<{ value: number }[], {}> // { key: `${number}`; value: number; ordinal: number }
 */
export type EntryOf<Definition, Options> = Definition extends unknown
  ? IsOpenRowList<Definition> extends true
    ? ListItemEntry<ItemOf<Definition>, Options, RowProperty<Definition>>
    : EntryTable<Definition, Options>[keyof EntryTable<Definition, Options>] & {}
  : never;

/**
 * The entry of `Member`, given the enum's entries, its values and the union of all its members.
 * @example EntryFor<{ A: 'first'; B: 'second' }, { A: 1; B: 2 }, 2, 1 | 2> // 'second'
 */
export type EntryFor<Entries, Tables, Member, AnyMember> =
  // Short way: if `Member` may be any member, the result is any entry.
  [AnyMember] extends [Member]
    ? Entries[keyof Entries] & {}
    : At<Entries, KeyFor<Tables, Member, unknown, never>>;
