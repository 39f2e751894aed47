import type { DoubtfulItem } from '../base/exact';
import type { KeyForCell } from '../definition/cells';
import type { MissedKey } from '../definition/lookup';
import type { LookupName, LookupOf, OptionOf } from '../definition/options';
import type { PropertyTable } from '../definition/properties';
import type { AbsentKey, TableOf } from '../definition/table';

type LookupTable<Definition, Options, Properties extends string> = {
  readonly [Property in Properties as LookupName<Property>]: <const Input>(
    input: Input,
  ) => NoInfer<
    KeyForCell<
      PropertyTable<Definition, Property>,
      AbsentKey<TableOf<Definition>>,
      Input,
      Options,
      MissedKey<Definition, Options>
    >
  >;
};

type DeclaredLookups<
  Definition,
  Options,
  All extends string,
  Doubtful = DoubtfulItem<OptionOf<Options, 'lookups'>, All>,
> = string extends All
  ? unknown
  : [Doubtful] extends [never]
    ? LookupTable<Definition, Options, All>
    : LookupTable<Definition, Options, Exclude<All, Doubtful>> &
        Partial<LookupTable<Definition, Options, All & Doubtful>>;

/** The `by…` helpers. They are optional where the types cannot tell which were asked for. */
export type Lookups<Definition, Options> =
  LookupOf<Options> extends never
    ? unknown
    : DeclaredLookups<Definition, Options, LookupOf<Options>>;
