import type { NotBranded } from '../base/brand';
import type { AreLiteralKeys, AsText, Flatten, Numeral, Primitive } from '../base/literal';

/** The table of a definition that the types cannot see into. */
export type WideTable = { readonly [key: string]: Primitive | undefined };

/** Names and their values, with no row, no brand, and no number as a key. */
export type NamedValues = {
  readonly [key: string]: NotBranded;
  readonly [numeral: number]: never;
};

/**
 * Whether the definition is the usual record, which has literal names and literal values. Such a
 * record is already a table.
 * @example IsUsualRecord<{ A: 'a'; B: 1 }> // true
 * @example IsUsualRecord<{ A: string }> // false
 * @example IsUsualRecord<{ 404: 'Gone' }> // false
 */
export type IsUsualRecord<
  Definition,
  Keys extends keyof Definition = keyof Definition,
> = Definition extends NamedValues
  ? keyof Definition extends Keys
    ? AreLiteralKeys<Keys | Definition[Keys]>
    : false
  : false;

// A native `enum { Idle }` compiles to `{ 0: 'Idle', Idle: 0 }`. The key `0` is a reverse mapping
// and not a member. We recognise such a key because it leads back to itself: `0` holds `'Idle'`,
// and `Idle` holds `0`.

/** @example WayBack<{ 0: 'Idle'; Idle: 0 }, 0> // 0 */
type WayBack<Table, Key extends keyof Table> = Table[Table[Key] & string & keyof Table];

/** @example PossibleReverse<{ 0: 'Idle'; 1: 'Idle'; Idle: 0 | 2 }, 0 | 1> // 0 */
type PossibleReverse<Table, Key extends keyof Table> = Key extends unknown
  ? AsText<Key> extends AsText<WayBack<Table, Key> & number>
    ? Key
    : never
  : never;

/** @example CertainReverse<{ 0: 'Idle'; 1: 'Busy'; Idle: 0 | 2; Busy: 1 }, 0 | 1> // 1 */
type CertainReverse<Table, Key extends keyof Table> = Key extends unknown
  ? [Table[Key], WayBack<Table, Key>, AsText<WayBack<Table, Key>>] extends [
      keyof Table,
      number,
      AsText<Key>,
    ]
    ? Key
    : never
  : never;

/**
 * Removes the keys that are certainly reverse mappings. A key that only may be one becomes
 * optional.
 */
type DropReverse<Table, Possible extends keyof Table> = [Possible] extends [never]
  ? Table
  : Flatten<
      Omit<Table, Possible> &
        Partial<Pick<Table, Exclude<Possible, CertainReverse<Table, Possible>>>>
    >;

type WithoutReverseMappings<Table> = keyof Table & Numeral extends infer Numerals
  ? // In generic code `Numerals` is `unknown`, which stops the compiler from exploring the rest.
    unknown extends Numerals
    ? Table
    : [Numerals] extends [never]
      ? Table
      : // Short way: no numeral leads back to a number.
        WayBack<Table, Numerals & keyof Table> & number extends never
        ? Table
        : DropReverse<Table, PossibleReverse<Table, Numerals & keyof Table>>
  : never;

/**
 * Any record as a table.
 * @example RecordTable<{ 0: 'Idle'; Idle: 0 }> // { Idle: 0 }
 * @example RecordTable<Record<string, 1>> // { [key: string]: 1 | undefined }
 */
export type RecordTable<Definition> = keyof Definition extends never
  ? WideTable
  : AreLiteralKeys<keyof Definition> extends true
    ? WithoutReverseMappings<Definition>
    : Partial<Definition>;
