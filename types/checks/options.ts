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
import type { KeyOf, PropertyTable, RowProperty, ValueTable } from '../definition/table';
import type { SharedInCells } from './shared';

type UnknownOption<Name> = `There is no option ${Listed<Name>}: remove it, or check its spelling`;
type UnknownDefault<Key> = `The default ${Listed<Key>} is no key: name a member by its key`;
type UnknownAliasKey<Alias, Key> =
  `The alias ${Listed<Alias>} names ${Listed<Key>}, which is no key: name a member by its key`;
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

/**
 * For a factory whose options can be wrong only in name. `Known` is among the parameter's types to
 * type a `message` lambda, before the options are inferred as a whole.
 */
export type KnownOptions<Options, Known> = Accept<
  Options & Known,
  UnknownOptionProblem<Options, Known>
>;

/** A literal that is none of `Names`. A wide string is left to the run time. */
type Stranger<Name, Names> = Name extends string
  ? AreLiterals<Name> extends true
    ? Exclude<Name, Names>
    : never
  : never;

type DefaultProblem<Key> = [Key] extends [never] ? never : UnknownDefault<Key>;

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
    : UnknownAliasKey<Alias, Aliases[Alias]>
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
  | DefaultProblem<Stranger<OptionOf<Options, 'default'>, KeyOf<Definition>>>
  | AliasesProblem<Definition, OptionOf<Options, 'aliases'>>
  | LookupProblem<Definition, LookupOf<Options>, AllowDuplicates>
>;

/** What completions and a `message` lambda need before the options are inferred as a whole. */
type EarlyOptions<Given, AllowDuplicates> = EnumOptions<DefinitionOf<Given>> & {
  readonly allowDuplicates?: AllowDuplicates;
};

/** `Parent` is the enum whose options are inherited, where that is not `Given` itself. */
export type CheckedOptions<Given, Options, AllowDuplicates, Parent = Given> = Accept<
  Options & EarlyOptions<Given, AllowDuplicates>,
  OptionsProblem<
    DefinitionOf<Given>,
    Options,
    OptionOf<OptionsOf<Parent, Options>, 'allowDuplicates'>
  >
>;
