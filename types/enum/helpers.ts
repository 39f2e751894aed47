import type { NonEmpty } from '../base/literal';
import type { EntryFor, EntryOf, EntryTable } from '../definition/entry';
import type { ValueTables } from '../definition/values';
import type { Parts } from './parts';
import type { Helpers } from './plain-helpers';
import type { EnumStandard } from './standard';
import type { ValueHelpers } from './value-helpers';

/**
 * Helpers are getters of a class, because the compiler then knows that they are read-only and that a
 * spread leaves them out. A getter's type is worked out only when its helper is used.
 */
export declare class EnumHelpers<Definition, Options, Member> extends Helpers {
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
   * The members, in declaration order.
   * @example
   * [...Color]; // => ['red', 'green']
   */
  get [Symbol.iterator](): {
    (): IterableIterator<Member>;
    readonly parts?: Parts<Definition, Options, Member>;
  };
  /**
   * Standard Schema and Standard JSON Schema, for libraries that take any validator.
   * @example
   * Color['~standard'].validate('red'); // => { value: 'red' }
   */
  get '~standard'(): EnumStandard<Definition, Options>;
}

export type HelperName = (
  keyof EnumHelpers<never, never, never> | keyof ValueHelpers<never, never, never>
) &
  string;
