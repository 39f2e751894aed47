import type { AreLiteralKeys, AsText, Flatten, Numeral, Primitive } from '../base/literal';

/** What the types know of a definition that they cannot see into. */
export type WideTable = { readonly [key: string]: Primitive | undefined };

/** Names and their values, with no row and no number as a key. */
export type NamedValues = {
  readonly [key: string]: Primitive;
  readonly [numeral: number]: never;
};

/** Whether it has one set of literal names, with literal values, and so is its own table. Most definitions do. */
export type IsUsual<
  Definition,
  Keys extends keyof Definition = keyof Definition,
> = Definition extends NamedValues
  ? keyof Definition extends Keys
    ? AreLiteralKeys<Keys | Definition[Keys]>
    : false
  : false;

/** What the record holds under the names that `Key` may hold. */
type WayBack<Table, Key extends keyof Table> = Table[Table[Key] & string & keyof Table];

type PossibleReverse<Table, Key extends keyof Table> = Key extends unknown
  ? AsText<Key> extends AsText<WayBack<Table, Key> & number>
    ? Key
    : never
  : never;

type CertainReverse<Table, Key extends keyof Table> = Key extends unknown
  ? [Table[Key], WayBack<Table, Key>, AsText<WayBack<Table, Key>>] extends [
      keyof Table,
      number,
      AsText<Key>,
    ]
    ? Key
    : never
  : never;

type Without<Table, Possible extends keyof Table> = [Possible] extends [never]
  ? Table
  : Flatten<
      Omit<Table, Possible> &
        Partial<Pick<Table, Exclude<Possible, CertainReverse<Table, Possible>>>>
    >;

/** `{ 0: 'Idle', Idle: 0 }` is how a native enum compiles, and has one member. */
type WithoutReverseMappings<Table> = keyof Table & Numeral extends infer Numerals
  ? // In generic code they stay unknown, so that the compiler explores no further.
    unknown extends Numerals
    ? Table
    : [Numerals] extends [never]
      ? Table
      : WayBack<Table, Numerals & keyof Table> & number extends never
        ? Table
        : Without<Table, PossibleReverse<Table, Numerals & keyof Table>>
  : never;

/** A record as a table. */
export type RecordTable<Definition> = keyof Definition extends never
  ? WideTable
  : AreLiteralKeys<keyof Definition> extends true
    ? WithoutReverseMappings<Definition>
    : Partial<Definition>;
