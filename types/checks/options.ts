import type { Unbranded } from '../base/brand';
import type { AreLiterals, AsText, IsOneLiteral } from '../base/literal';
import type { Accept, Listed, OrElse, Shown } from '../base/problem';
import type { KeysWithValue } from '../definition/lookup';
import type {
  BuiltInLookupName,
  EnumOptions,
  LookupName,
  LookupOf,
  OptionOf,
} from '../definition/options';
import type { DefinitionOf, OptionsOf } from '../definition/source';
import type { PropertyTable, RowProperty } from '../definition/properties';
import type { KeyOf, ValueTable } from '../definition/values';
import type { SharedInCells } from './shared';
import type { KeyAdvice } from './value-for-key';

type UnknownOption<Name> = `There is no option ${Listed<Name>}: remove it, or check its spelling`;
type Fix<Definition, Name> = OrElse<
  KeyAdvice<ValueTable<Definition>, Name>,
  'name a member by its key'
>;
type UnknownDefault<Definition, Name> =
  `The default ${Listed<Name>} is no key: ${Fix<Definition, Name>}`;
type UnknownAliasKey<Definition, Alias, Name> =
  `The alias ${Listed<Alias>} names ${Listed<Name>}, which is no key: ${Fix<Definition, Name>}`;
type AliasIsValue<Alias, Owner> =
  `The alias ${Listed<Alias>} is already the value of ${Listed<Owner>}: remove the alias`;
type UnknownLookup<Property> =
  `No row has the property ${Listed<Property>}: add it to the rows, or remove the lookup`;
type LookupNameTaken<Property extends string> =
  `The lookup '${Property}' would add ${LookupName<Property>}, which is taken: rename the property`;
type SharedProperty<
  Keys,
  Property extends string,
  Value,
> = `${Listed<Keys>} share the ${Property} ${Shown<Value>}: change one, or set allowDuplicates`;

type UnknownOptionProblem<Options, Known, Unknown = Exclude<keyof Options, keyof Known>> = [
  Unknown,
] extends [never]
  ? never
  : UnknownOption<Unknown>;

/** The options that change an enum's members, its helpers or what they give for a miss. */
type ShapingOption = 'brand' | 'lookups' | 'default' | 'allowDuplicates';

/**
 * The other side of `flag ? loose : {}`. When `loose` is a constant, the compiler infers `loose`
 * alone. That type is still true of an enum that only leaves some of its options out.
 */
type FewerOptions<Options, Known> = keyof Options & ShapingOption extends never
  ? Partial<Options> & {
      [Name in Exclude<keyof Known, keyof Options | 'name' | 'message'>]?: never;
    }
  : never;

export type OptionsLike<Options, Known> = (Options | NoInfer<FewerOptions<Options, Known>>) & Known;

/**
 * For a factory whose options can be wrong only in name. `Known` is among the parameter's types to
 * type a `message` lambda, before the options are inferred as a whole.
 */
export type KnownOptions<Options, Known> = Accept<
  OptionsLike<Options, Known>,
  UnknownOptionProblem<Options, Known>
>;

/** A number, or a literal that is none of `Keys`. A wide string is left to the run time. */
type Stranger<Name, Keys> = unknown extends Name
  ? never
  : Name extends string
    ? AreLiterals<Unbranded<Name>> extends true
      ? Exclude<Unbranded<Name>, Keys>
      : never
    : Extract<Unbranded<Name>, number>;

type DefaultProblem<Definition, Name> = [Name] extends [never]
  ? never
  : UnknownDefault<Definition, Name>;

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
  ? [Stranger<Aliases[Alias], KeyOf<Definition>>] extends [never]
    ? AreLiterals<Alias> extends true
      ? // Most aliases are no value at all, which is quick to see.
        AsText<Alias> extends AsText<ValueTable<Definition>[keyof ValueTable<Definition>]>
        ? OwnerProblem<Alias, AliasOwner<ValueTable<Definition>, AsText<Alias>, Aliases[Alias]>>
        : never
      : never
    : UnknownAliasKey<Definition, Alias, Stranger<Aliases[Alias], KeyOf<Definition>>>
  : never;

type OwnerProblem<Alias, Owner> = [Owner] extends [never] ? never : AliasIsValue<Alias, Owner>;

type SharedPropertyProblem<Property extends string, Group> = Group extends [infer Keys, infer Value]
  ? SharedProperty<Keys, Property, Value>
  : never;

export type LookupProblem<
  Definition,
  Property extends string,
  AllowDuplicates,
  All extends string = Property,
> = Property extends unknown
  ? AreLiterals<Property> extends false
    ? never
    : LookupName<Property> extends BuiltInLookupName | LookupName<Exclude<All, Property>>
      ? LookupNameTaken<Property>
      : Property extends RowProperty<Definition>
        ? true extends AllowDuplicates
          ? never
          : SharedPropertyProblem<Property, SharedInCells<PropertyTable<Definition, Property>>>
        : object extends Definition
          ? never
          : UnknownLookup<Property>
  : never;

export type AliasesProblem<Definition, Aliases> = Aliases extends object
  ? AliasProblem<Definition, Aliases>
  : never;

/** The text of what is wrong with the options, or `never`. */
type OptionsProblem<Definition, Options, AllowDuplicates> =
  // When an option has the wrong type, the compiler falls back to the constraint and says so itself.
  [keyof EnumOptions<Definition>, EnumOptions<Definition>] extends [keyof Options, Options]
    ? never
    : EachOptionProblem<Definition, Options, AllowDuplicates>;

type EachOptionProblem<Definition, Options, AllowDuplicates> = OrElse<
  UnknownOptionProblem<Options, EnumOptions<Definition>>,
  | DefaultProblem<Definition, Stranger<OptionOf<Options, 'default'>, KeyOf<Definition>>>
  | AliasesProblem<Definition, OptionOf<Options, 'aliases'>>
  | LookupProblem<Definition, LookupOf<Options>, AllowDuplicates>
>;

/** What completions and a `message` lambda need before the options are inferred as a whole. */
type EarlyOptions<Given, AllowDuplicates> = EnumOptions<DefinitionOf<Given>> & {
  readonly allowDuplicates?: AllowDuplicates;
};

/** `Parent` is the enum whose options are inherited, where that is not `Given` itself. */
export type CheckedOptions<Given, Options, AllowDuplicates, Parent = Given> = Accept<
  OptionsLike<Options, EarlyOptions<Given, AllowDuplicates>>,
  OptionsProblem<
    DefinitionOf<Given>,
    Options,
    OptionOf<OptionsOf<Parent, Options>, 'allowDuplicates'>
  >
>;
