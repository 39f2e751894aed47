import type { NonEmpty } from '../base/literal';
import type { EntryFor, EntryOf, EntryTable } from '../definition/entry';
import type { MissedKey } from '../definition/lookup';
import type { LookupOf } from '../definition/options';
import type { ValueTables } from '../definition/values';
import type { EnumStandard } from './standard';

/** The helpers that give rows, and so need the whole definition. */
export declare class RowHelpers<Definition, Options, Member> {
  /**
   * Each member's key, value, ordinal and row.
   * @example
   * Color.entries[0]; // => { key: 'Red', value: 'red', ordinal: 0 }
   */
  get entries(): NonEmpty<EntryOf<Definition, Options>>;
  /**
   * A member's entry.
   * @example
   * Color.entryOf(Color.Green).ordinal; // => 1
   */
  get entryOf(): <Given extends Member>(
    member: Given,
  ) => EntryFor<EntryTable<Definition, Options>, ValueTables<Definition>, Given, Member>;
  /**
   * The entry with this key, value, ordinal or declared lookup. If there is none, it gives the
   * default's entry or `undefined`.
   * @example
   * Color.entryBy('key', 'Red')?.value; // => 'red'
   */
  get entryBy(): (
    property: 'key' | 'value' | 'ordinal' | LookupOf<Options>,
    input: unknown,
  ) => EntryOf<Definition, Options> | (MissedKey<Definition, Options> & undefined);
  /**
   * Standard Schema and Standard JSON Schema, for libraries that take any validator.
   * @example
   * Color['~standard'].validate('red'); // => { value: 'red' }
   */
  get '~standard'(): EnumStandard<Definition, Options, Member>;
}
