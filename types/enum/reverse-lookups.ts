import type { WithBrand } from '../base/brand';
import type { EntryOf } from '../definition/entry';
import type { At, KeyFor, KeyForCell, KeyNamed, MissedKey } from '../definition/lookup';
import type { LookupName, LookupOf, OptionOf } from '../definition/options';
import type { IsTuple, KeyOf, PropertyTable, ValueTable } from '../definition/table';

export declare class ReverseLookupHelpers<Definition, Options> {
  /**
   * The key of a value, or `undefined`.
   * @example
   * Color.byValue('red'); // => 'Red'
   */
  get byValue(): <const Input>(
    input: Input,
  ) => KeyFor<ValueTable<Definition>, Input, Options, MissedKey<Definition, Options>>;
  /**
   * The key at a position, counted from zero, or `undefined`.
   * @example
   * Color.byOrdinal(1); // => 'Green'
   */
  get byOrdinal(): (ordinal: unknown) => KeyOf<Definition> | MissedKey<Definition, Options>;
  /**
   * The member under a key, or `undefined`.
   * @example
   * Color.fromKey('Red'); // => 'red'
   */
  get fromKey(): <const Input>(
    input: Input,
  ) => WithBrand<
    At<
      ValueTable<Definition>,
      KeyNamed<ValueTable<Definition>, Input, MissedKey<Definition, Options>>
    >,
    Options
  >;
  /**
   * The entry with this key, value, ordinal or declared lookup, or `undefined`.
   * @example
   * Color.entryBy('key', 'Red')?.value; // => 'red'
   */
  get entryBy(): (
    property: 'key' | 'value' | 'ordinal' | LookupOf<Options>,
    input: unknown,
  ) => EntryOf<Definition, Options> | (MissedKey<Definition, Options> & undefined);
}

type LookupTable<Definition, Options> = {
  readonly [Property in LookupOf<Options> as LookupName<Property>]: <const Input>(
    input: Input,
  ) => KeyForCell<
    PropertyTable<Definition, Property>,
    Input,
    Options,
    MissedKey<Definition, Options>
  >;
};

/** The `by…` helpers. They are optional where the types cannot tell which were asked for. */
export type Lookups<Definition, Options> = [LookupOf<Options>] extends [never]
  ? unknown
  : string extends LookupOf<Options>
    ? unknown
    : IsTuple<OptionOf<Options, 'lookups'>> extends true
      ? LookupTable<Definition, Options>
      : Partial<LookupTable<Definition, Options>>;
