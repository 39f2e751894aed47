import type { IsExactList } from '../base/exact';
import type { PropertyOf } from '../base/property';
import type { KeyForCell } from '../definition/cells';
import type { MissedKey } from '../definition/lookup';
import type { LookupName, LookupOf } from '../definition/options';
import type { CellTable } from '../definition/properties';
import type { AbsentKey, TableOf } from '../definition/table';

type LookupTable<Definition, Options, Properties extends string> = {
  readonly [Property in Properties as LookupName<Property>]: <const Input>(
    input: Input,
  ) => NoInfer<
    KeyForCell<
      CellTable<Definition, Property>,
      AbsentKey<TableOf<Definition>>,
      Input,
      Options,
      MissedKey<Definition, Options>
    >
  >;
};

/**
 * The items that a list, or one alternative of a choice, may lack.
 * @example DoubtfulItem<['a', 'b'] | ['a'], 'a' | 'b'> // 'b'
 */
type DoubtfulItem<List, Item> = List extends readonly unknown[]
  ? IsExactList<List> extends true
    ? Exclude<Item, List[number]>
    : Item
  : Item;

type DeclaredLookups<
  Definition,
  Options,
  All extends string,
  Doubtful = DoubtfulItem<PropertyOf<Options, 'lookups'>, All>,
> = string extends All
  ? unknown
  : [Doubtful] extends [never]
    ? LookupTable<Definition, Options, All>
    : LookupTable<Definition, Options, Exclude<All, Doubtful>> &
        Partial<LookupTable<Definition, Options, All & Doubtful>>;

/**
 * The `by…` helpers. A helper is optional if the types cannot tell whether `lookups` names its
 * property.
 */
export type Lookups<Definition, Options> =
  LookupOf<Options> extends never
    ? unknown
    : DeclaredLookups<Definition, Options, LookupOf<Options>>;
