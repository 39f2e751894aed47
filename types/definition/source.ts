import type { EnumLike } from '../base/enum-like';
import type { Flatten, IsAny } from '../base/literal';

/** What an enum was built from. `types` exists in the types alone. */
export type SourceTypes<Definition, Options> = {
  readonly types?: { readonly definition: Definition; readonly options: Options };
};

/** One of our enums, seen only for its definition and options, which is cheap to match. */
export type Defined<Definition, Options> = {
  readonly '~standard': { readonly source: SourceTypes<Definition, Options> };
};

type HasSchema = { readonly '~standard': object };

/** What an `EnumOf` tells of each member: its value, and its row if it declares one. */
type MemberBehind<Given, Value> = Given extends { readonly entries: readonly (infer Entry)[] }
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
        ? Record<string, MemberBehind<Given, Value>>
        : Given;

/** The definition itself, or the one behind an existing enum of ours. */
export type DefinitionOf<Given> = Given extends HasSchema ? DefinitionBehind<Given> : Given;

type Spread<Base, Overrides> = Flatten<
  Omit<Base, keyof Overrides> & {
    [Name in keyof Overrides]: Overrides extends Record<Name, unknown>
      ? Overrides[Name]
      : Overrides[Name] | Base[Name & keyof Base];
  }
>;

/** `Base` with `Overrides` spread over it, for each alternative of either. */
export type Override<Base, Overrides> = Base extends unknown
  ? Overrides extends unknown
    ? Spread<Base, Overrides>
    : never
  : never;

/** The options given, over those of an existing enum of ours. */
export type OptionsOf<Given, Options> = Given extends HasSchema
  ? IsAny<Given> extends true
    ? Options
    : Given extends Defined<unknown, infer Inherited>
      ? Override<Inherited, Options>
      : Options
  : Options;
