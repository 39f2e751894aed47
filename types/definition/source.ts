// `defineEnum`, and the functions that derive one enum from another, take an existing enum of ours
// as well as a definition.

import type { EnumLike } from '../base/enum-like';
import type { Flatten, IsAny } from '../base/literal';

/**
 * What an enum was built from. `types` is never there at run time.
 * @example SourceTypes<['a'], {}> // { types?: { definition: ['a']; options: {} } }
 */
export type SourceTypes<Definition, Options> = {
  readonly types?: { readonly definition: Definition; readonly options: Options };
};

/**
 * Just enough of one of our enums to infer its definition and options.
 * @example Enum<['a']> extends Defined<infer Definition, unknown> ? Definition : never // ['a']
 */
export type Defined<Definition, Options> = {
  readonly '~standard': { readonly source: SourceTypes<Definition, Options> };
};

type HasSchema = { readonly '~standard': object };

/**
 * An `EnumOf` does not carry its definition, so this rebuilds one item of it. The item is the
 * value, or a row if the entries have further properties.
 */
type ItemBehind<Given, Value> = Given extends { readonly entries: readonly (infer Entry)[] }
  ? keyof Entry extends 'key' | 'value' | 'ordinal'
    ? Value
    : Flatten<{ value: Value } & Omit<Entry, 'key' | 'value' | 'ordinal'>>
  : Value;

type DefinitionBehind<Given> =
  IsAny<Given> extends true
    ? Given
    : Given extends Defined<infer Definition, unknown>
      ? Definition
      : Given extends EnumLike<infer Value>
        ? Record<string, ItemBehind<Given, Value>>
        : Given;

/**
 * The definition itself, or the one that an existing enum was built from.
 * @example DefinitionOf<['a']> // ['a']
 * @example DefinitionOf<Enum<['a']>> // ['a']
 * @example DefinitionOf<EnumOf<1 | 2>> // Record<string, 1 | 2>
 */
export type DefinitionOf<Given> = Given extends HasSchema ? DefinitionBehind<Given> : Given;

type Spread<Base, Overrides> = Flatten<
  Omit<Base, keyof Overrides> & {
    [Name in keyof Overrides]: Overrides extends Record<Name, unknown>
      ? Overrides[Name]
      : Overrides[Name] | Base[Name & keyof Base];
  }
>;

/**
 * The type of `{ ...base, ...overrides }`, for each alternative of either.
 * @example Override<{ trim: true; name: 'A' }, { name: 'B' }> // { trim: true; name: 'B' }
 */
export type Override<Base, Overrides> = Base extends unknown
  ? Overrides extends unknown
    ? Spread<Base, Overrides>
    : never
  : never;

/**
 * The options given, with those that an existing enum passes on.
 * @example OptionsOf<Enum<['a'], { trim: true }>, { name: 'B' }> // { trim: true; name: 'B' }
 */
export type OptionsOf<Given, Options> = Given extends HasSchema
  ? IsAny<Given> extends true
    ? Options
    : Given extends Defined<unknown, infer Inherited>
      ? Override<Inherited, Options>
      : Options
  : Options;
