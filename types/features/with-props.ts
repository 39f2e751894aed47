import type { AsText, Flatten } from '../base/literal';
import type { Accept, OrElse } from '../base/problem';
import type { PropertyOf } from '../base/property';
import type { TableProblem } from '../checks/table';
import type { ValueOfItem } from '../definition/item';
import type { LookupOf } from '../definition/options';
import type { RowOf } from '../definition/properties';
import type { Defined, Override } from '../definition/source';
import type { TableOf } from '../definition/table';
import type { KeyOf, ValueTable } from '../definition/values';

export type RowsFor<Definition> = { readonly [Key in KeyOf<Definition>]: object };

/** The rows that generic code can pass, because it does not know the keys. */
export type AnyRows = { readonly [key: string]: object };

type PropertyTaken<Key, Property> =
  `'${AsText<Key>}' already has the property '${AsText<Property>}': choose another name`;

type TakenProperty<Table, Key> = 'key' | 'value' | 'ordinal' | keyof RowOf<RowAt<Table, Key>>;

type ClashProblem<Table, Rows, Key extends keyof Rows = keyof Rows> = Key extends unknown
  ? [keyof Rows[Key] & TakenProperty<Table, Key>] extends [never]
    ? never
    : PropertyTaken<Key, keyof Rows[Key] & TakenProperty<Table, Key>>
  : never;

type RowsProblem<Definition, Rows> = OrElse<
  TableProblem<Rows, ValueTable<Definition>, KeyOf<Definition>, 'row'>,
  ClashProblem<Required<TableOf<Definition>>, Rows>
>;

export type CheckedRows<Definition, Rows> = Accept<Rows, RowsProblem<Definition, Rows>>;

type RowAt<Rows, Key> = Rows extends Record<AsText<Key>, infer Row> ? Row : never;

// Maps over the table's own keys, which keeps each member's comment and `@deprecated`.
type AddRows<Table, Rows, Keys extends keyof Table = keyof Table> = {
  readonly [Key in Keys]-?: Flatten<
    { value: NonNullable<ValueOfItem<Table[Key], Key>> } & RowOf<Table[Key]> & RowAt<Rows, Key>
  >;
} & {};

export type WithProps<Definition, Rows> = AddRows<TableOf<Definition>, Rows>;

type AsList<Lookups> = [Lookups] extends [readonly unknown[]]
  ? Lookups
  : [Lookups] extends [undefined]
    ? []
    : NonNullable<Lookups> extends readonly (infer Name)[]
      ? Name[]
      : [];

/**
 * The options of the result. Each new option replaces the parent's, but new lookups join the
 * parent's.
 */
export type PropsOptions<Given, Options> = [Given] extends [Defined<unknown, infer Inherited>]
  ? [LookupOf<Inherited>] extends [never]
    ? Override<Inherited, Options>
    : Override<
        Override<Inherited, Options>,
        {
          lookups: readonly [
            ...AsList<PropertyOf<Inherited, 'lookups'>>,
            ...AsList<PropertyOf<Options, 'lookups'>>,
          ];
        }
      >
  : Options;
