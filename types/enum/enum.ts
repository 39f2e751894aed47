import type { AsText, Empty } from '../base/literal';
import type { LookupName, LookupOf } from '../definition/options';
import type { ValueTable, WithoutRows } from '../definition/values';
import type { EnumHelpers, HelperName } from './helpers';
import type { MemberOf, Members, VisibleKeys } from '../definition/members';
import type { Lookups } from './reverse-lookups';

type HiddenName<Options> = Options extends unknown
  ? HelperName | LookupName<LookupOf<Options>>
  : never;

/**
 * What `defineEnum` returns. Write it out where `isolatedDeclarations` asks for a type.
 * @example
 * const sizes = ['s', 'm'] as const;
 * const Size: Enum<typeof sizes, { brand: 'Size' }> = defineEnum(sizes, { brand: 'Size' });
 */
export type Enum<Definition, Options = Empty> = Members<
  ValueTable<Definition>,
  Options,
  HelperName,
  VisibleKeys<keyof ValueTable<Definition>, HiddenName<Options>>
> &
  EnumHelpers<
    Definition,
    WithoutRows<Definition>,
    Options,
    MemberOf<WithoutRows<Definition>, Options>
  > &
  Lookups<Definition, Options>;

type Parsed<Subject> = Subject extends { readonly parse: (input: never) => infer Value }
  ? Value
  : never;

// The compiler defers a conditional type on an enum of a generic `T`, but it does resolve one on an
// array of such enums. These two types test an array, so that generic code can assign to
// `EnumValue` and `EnumEntry`.

type EarlyValue<Subject> = Subject[] extends ({ readonly parse: infer Parse } | object)[]
  ? Parsed<Subject> | Parsed<{ parse: Parse }>
  : Parsed<Subject>;

type EarlyEntry<Subject, Entry> = Subject[] extends ({ readonly entries: infer Entries } | object)[]
  ? Entries[number & keyof Entries]
  : Entry;

/**
 * The type of an enum's members. For flags, variants or an open enum, it is what `parse` returns.
 * @example
 * type Color = EnumValue<typeof Color>;
 * const color: Color = Color.Red;
 */
export type EnumValue<Subject extends { readonly parse: (input: never) => unknown }> =
  EarlyValue<Subject>;

/**
 * The union of the keys of an enum, of flags or of variants.
 * @example
 * const key: EnumKey<typeof Color> = 'Red';
 */
export type EnumKey<Subject extends { readonly members: object }> = AsText<
  keyof Subject['members']
>;

/**
 * The union of an enum's entries, discriminated by `key` and by `value`.
 * @example
 * const label = (entry: EnumEntry<typeof Color>) => `${entry.ordinal + 1}. ${entry.key}`;
 * Color.entries.map(label); // => ['1. Red', '2. Green']
 */
export type EnumEntry<Subject extends { readonly entries: readonly unknown[] }> =
  Subject['entries'][number] | EarlyEntry<Subject, Subject['entries'][number]>;
