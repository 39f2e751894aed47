import type { Unbranded } from '../base/brand';
import type { AreLiterals, AsText, IsOneLiteral } from '../base/literal';
import type { Accept, Listed, OrElse, Shown } from '../base/problem';
import type { PropertyOf } from '../base/property';
import type { KeysWithValue } from '../definition/lookup';
import type { EnumOptions, LookupName, LookupOf } from '../definition/options';
import type { DefinitionOf, OptionsOf } from '../definition/source';
import type { CellTable, RowProperty } from '../definition/properties';
import type { KeyOf, ValueTable } from '../definition/values';
import type { SharedInCells } from './shared';
import type { KeyAdvice } from './value-for-key';

type UnknownOption<Options, Known> =
  `There is no option ${Listed<Exclude<keyof Options, keyof Known>>}: remove it, or check its spelling`;
type KeyFix<Definition, Name> = OrElse<
  KeyAdvice<ValueTable<Definition>, Name>,
  'name a member by its key'
>;
type UnknownDefault<Definition, Name> =
  `The default ${Listed<Name>} is no key: ${KeyFix<Definition, Name>}`;
type UnknownAliasKey<Definition, Alias, Name> =
  `The alias ${Listed<Alias>} names ${Listed<Name>}, which is no key: ${KeyFix<Definition, Name>}`;
type AliasIsValue<Alias, Owner> =
  `The alias ${Listed<Alias>} is already the value of ${Listed<Owner>}: remove the alias`;
type UnknownLookup<Property> =
  `No row has the property ${Listed<Property>}: add it to the rows, or remove the lookup`;
type LookupNameTaken<Property extends string> =
  `The lookup '${Property}' would add ${LookupName<Property>}, which is taken: rename the property`;
type SharedProperty<Property extends string, Group> = Group extends [infer Keys, infer Value]
  ? `${Listed<Keys>} share the ${Property} ${Shown<Value>}: change one, or set allowDuplicates`
  : never;

/** The options that change an enum's members, its helpers, or the result of a failed lookup. */
type ShapingOption = 'brand' | 'lookups' | 'default' | 'allowDuplicates';

/**
 * Lets the `{}` in `flag ? loose : {}` fit. When `loose` is a constant, the compiler infers the
 * options from `loose` alone. The inferred type is still correct for an enum that lacks some of
 * those options, as long as none is a `ShapingOption`.
 */
type FewerOptions<Options, Known> = keyof Options & ShapingOption extends never
  ? Partial<Options> & {
      [Name in Exclude<keyof Known, keyof Options | 'name' | 'message'>]?: never;
    }
  : never;

/**
 * The type that a parameter for options accepts. Before the compiler has inferred `Options`,
 * `Known` gives the editor its completions and gives a `message` function its parameter's type.
 * @example {} extends OptionsLike<{ trim: true }, { trim?: boolean }> ? true : false // true
 * @example {} extends OptionsLike<{ brand: 'A' }, { brand?: string }> ? true : false // false
 */
export type OptionsLike<Options, Known> = (Options | NoInfer<FewerOptions<Options, Known>>) & Known;

/**
 * The type of a parameter for options, where the only extra check is for unknown names.
 * @example KnownOptions<{ trin: true }, { trim?: boolean }>
 * // "There is no option 'trin': remove it, or check its spelling"
 */
export type KnownOptions<Options, Known> = Accept<
  OptionsLike<Options, Known>,
  UnknownOption<Options, Known>
>;

/**
 * The names that are certainly not keys. A name of type `string` is checked at run time.
 * @example NonKey<'A' | 'Z' | 7, 'A' | 'B'> // 'Z' | 7
 * @example NonKey<string, 'A' | 'B'> // never
 */
type NonKey<Name, Keys> = unknown extends Name
  ? never
  : Name extends string
    ? AreLiterals<Unbranded<Name>> extends true
      ? Exclude<Unbranded<Name>, Keys>
      : never
    : Extract<Unbranded<Name>, number>;

type DefaultProblem<Definition, Name> = [Name] extends [never]
  ? never
  : UnknownDefault<Definition, Name>;

/**
 * The other keys that have the alias as their value.
 * @example AliasOwner<{ A: 'a'; B: 'b' }, 'b', 'A'> // 'B'
 */
type AliasOwner<Values, Alias extends string, Key> =
  Values extends Record<Key & string, infer Value>
    ? IsOneLiteral<Key> extends true
      ? Value extends Alias
        ? never
        : KeysWithValue<Values, Alias>
      : never
    : never;

type AliasProblem<
  Definition,
  Aliases,
  Alias extends keyof Aliases = keyof Aliases,
> = Alias extends unknown
  ? [NonKey<Aliases[Alias], KeyOf<Definition>>] extends [never]
    ? AreLiterals<Alias> extends true
      ? // Most aliases equal no value, and one test shows that.
        AsText<Alias> extends AsText<ValueTable<Definition>[keyof ValueTable<Definition>]>
        ? AliasIsValue<Alias, AliasOwner<ValueTable<Definition>, AsText<Alias>, Aliases[Alias]>>
        : never
      : never
    : UnknownAliasKey<Definition, Alias, NonKey<Aliases[Alias], KeyOf<Definition>>>
  : never;

/**
 * The problem with each property in `lookups`.
 * @example LookupProblem<{ A: { dial: 1 } }, 'dial', false> // never
 * @example LookupProblem<{ A: { dial: 1 } }, 'dail', false>
 * // "No row has the property 'dail': add it to the rows, or remove the lookup"
 */
export type LookupProblem<
  Definition,
  Property extends string,
  AllowDuplicates,
  All extends string = Property,
> = Property extends unknown
  ? AreLiterals<Property> extends false
    ? never
    : LookupName<Property> extends LookupName<'value' | 'ordinal' | Exclude<All, Property>>
      ? LookupNameTaken<Property>
      : Property extends RowProperty<Definition>
        ? true extends AllowDuplicates
          ? never
          : SharedProperty<Property, SharedInCells<CellTable<Definition, Property>>>
        : object extends Definition
          ? never
          : UnknownLookup<Property>
  : never;

/**
 * The problem with each of the `aliases`.
 * @example AliasesProblem<{ A: 'a'; B: 'b' }, { x: 'A' }> // never
 * @example AliasesProblem<{ A: 'a'; B: 'b' }, { b: 'A' }>
 * // "The alias 'b' is already the value of 'B': remove the alias"
 */
export type AliasesProblem<Definition, Aliases> = Aliases extends object
  ? AliasProblem<Definition, Aliases>
  : never;

type OptionsProblem<Definition, Options, AllowDuplicates> =
  // If an option has the wrong type, `Options` becomes its constraint, and the compiler's own error
  // is shown.
  [keyof EnumOptions<Definition>, EnumOptions<Definition>] extends [keyof Options, Options]
    ? never
    : EachOptionProblem<Definition, Options, AllowDuplicates>;

type EachOptionProblem<Definition, Options, AllowDuplicates> = OrElse<
  UnknownOption<Options, EnumOptions<Definition>>,
  | DefaultProblem<Definition, NonKey<PropertyOf<Options, 'default'>, KeyOf<Definition>>>
  | AliasesProblem<Definition, PropertyOf<Options, 'aliases'>>
  | LookupProblem<Definition, LookupOf<Options>, AllowDuplicates>
>;

/**
 * Infers `AllowDuplicates` separately, because a `message` function makes the compiler infer the
 * other options late.
 */
type EarlyOptions<Given, AllowDuplicates> = EnumOptions<DefinitionOf<Given>> & {
  readonly allowDuplicates?: AllowDuplicates;
};

/**
 * The type of the parameter that takes an enum's options. They are added to those of `Parent`.
 * @example CheckedOptions<{ Red: 'red' }, { default: 'Rde' }, false>
 * // "The default 'Rde' is no key: name a member by its key"
 */
export type CheckedOptions<Given, Options, AllowDuplicates, Parent = Given> = Accept<
  OptionsLike<Options, EarlyOptions<Given, AllowDuplicates>>,
  OptionsProblem<
    DefinitionOf<Given>,
    Options,
    PropertyOf<OptionsOf<Parent, Options>, 'allowDuplicates'>
  >
>;
