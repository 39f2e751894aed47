import type { WithBrand } from '../base/brand';
import type { AsText, Flatten } from '../base/literal';
import type { RowOf, RowProperty, TableOf, ValueTable } from './table';

/** A property that only other rows have is `undefined` here, so that it can be read on any entry. */
type Entry<Key, Value, Row, AllProperties extends string> = Row extends unknown
  ? Flatten<
      { key: AsText<Key>; value: Value; ordinal: number } & Row & {
          [Property in Exclude<AllProperties, keyof Row>]?: undefined;
        }
    >
  : never;

type Entries<
  Table,
  Values,
  Options,
  AllProperties extends string,
  Keys extends keyof Table & keyof Values,
> = {
  [Key in Keys]-?: Entry<
    Key,
    WithBrand<NonNullable<Values[Key]>, Options>,
    RowOf<Table[Key]>,
    AllProperties
  >;
};

/** A record from key to entry. */
export type EntryTable<Definition, Options> = Entries<
  TableOf<Definition>,
  ValueTable<Definition>,
  Options,
  RowProperty<Definition>,
  keyof TableOf<Definition> & keyof ValueTable<Definition>
>;

export type EntryOf<Definition, Options> =
  EntryTable<Definition, Options> extends infer Table ? Table[keyof Table] : never;
