import type { AreLiterals, AsText, Empty, Flatten } from '../base/literal';
import type { Accept, Listed, OrElse } from '../base/problem';
import type { DefinitionProblem, DuplicateProblem, EmptyProblem } from '../checks/definition';
import type { AliasesProblem, LookupProblem } from '../checks/options';
import type { LookupOf, OptionOf } from '../definition/options';
import type { DefinitionOf, OptionsOf } from '../definition/source';
import type { IsTuple, KeyOf, KeysIn, TableOf } from '../definition/table';

type Listing<Table, Keys extends readonly unknown[]> = Pick<
  Table,
  KeysIn<keyof Table, Keys[number]>
>;

/** Unless the keys are a known tuple, any of them may be absent. */
export type Picked<Definition, Keys extends readonly unknown[]> = Flatten<
  IsTuple<Keys> extends true
    ? Listing<TableOf<Definition>, Keys>
    : Partial<Listing<TableOf<Definition>, Keys>>
>;

export type Omitted<Definition, Keys extends readonly unknown[]> = Flatten<
  Omit<TableOf<Definition>, KeysIn<keyof TableOf<Definition>, Keys[number]>> &
    (IsTuple<Keys> extends true ? unknown : Partial<Listing<TableOf<Definition>, Keys>>)
>;

export type KeyList<Keys, Subset> = Accept<Keys, EmptyProblem<Subset>>;

type KeptDefault<Default, Subset> = [Default] extends [undefined]
  ? unknown
  : [Default & AsText<keyof Subset>] extends [never]
    ? unknown
    : [AreLiterals<Default>, Subset] extends [true, Record<Default & string, NonNullable<unknown>>]
      ? { default: Default }
      : { default?: Default };

type KeptAliases<Aliases, Subset> = [Aliases] extends [never]
  ? unknown
  : {
      aliases: {
        [
          Alias in keyof Aliases as [Aliases[Alias] & AsText<keyof Subset>] extends [never]
            ? never
            : Alias
        ]: Aliases[Alias];
      };
    };

/** The options, less a default or an alias that names a removed member. */
export type SubsetOptions<Options, Subset> = Flatten<
  Omit<Options, 'default' | 'aliases'> &
    KeptDefault<OptionOf<Options, 'default'>, Subset> &
    KeptAliases<Exclude<OptionOf<Options, 'aliases'>, undefined>, Subset>
>;

type Joined<Left, Right> =
  AreLiterals<keyof Left | keyof Right> extends true
    ? Flatten<Pick<Left, keyof Left> & Pick<Right, keyof Right>>
    : Record<string, NonNullable<Left[keyof Left] | Right[keyof Right]>>;

export type Extended<Definition, Added> = Joined<TableOf<Definition>, TableOf<Added>>;

type KeyTaken<Key> = `The enum already has the key ${Listed<Key>}: rename the new member`;

type KeyProblem<Own, Added> =
  AreLiterals<Own | Added> extends true
    ? [Own & Added] extends [never]
      ? never
      : KeyTaken<Own & Added>
    : never;

type ExtensionProblem<Definition, Options, Added> = OrElse<
  KeyProblem<KeyOf<Definition>, KeyOf<Added>>,
  | DuplicateProblem<Extended<Definition, Added>, OptionOf<Options, 'allowDuplicates'>>
  | AliasesProblem<Extended<Definition, Added>, OptionOf<Options, 'aliases'>>
  | LookupProblem<
      Extended<Definition, Added>,
      LookupOf<Options>,
      OptionOf<Options, 'allowDuplicates'>
    >
>;

export type CheckedExtension<Given, Added> = Accept<
  Added,
  OrElse<
    DefinitionProblem<Given, true> | DefinitionProblem<Added, true>,
    ExtensionProblem<DefinitionOf<Given>, OptionsOf<Given, Empty>, DefinitionOf<Added>>
  >
>;
