import type { Unbranded } from '../base/brand';
import type { IsExactList } from '../base/exact';
import type { AreLiterals, AsText, Empty, Flatten, IsSingle } from '../base/literal';
import type { AcceptWhole, Listed, OrElse } from '../base/problem';
import type { PropertyOf } from '../base/property';
import type {
  DefinitionProblem,
  DuplicateProblem,
  EmptyProblem,
  SmallEnumProblem,
} from '../checks/definition';
import type { AliasesProblem, LookupProblem } from '../checks/options';
import type { UnknownKey } from '../checks/table';
import type { KeyAdvice } from '../checks/value-for-key';
import type { OneTable } from '../definition/alternatives';
import type { LookupOf } from '../definition/options';
import type { ItemOf } from '../definition/properties';
import type { DefinitionOf, OptionsOf } from '../definition/source';
import type { KeysIn, TableOf } from '../definition/table';
import type { KeyOf, ValueTable } from '../definition/values';

type Listing<Table, Keys extends readonly unknown[]> = Pick<
  Table,
  KeysIn<keyof Table, Keys[number]>
>;

type PickedBy<Table, Keys extends readonly unknown[]> = Keys extends unknown
  ? Flatten<IsExactList<Keys> extends true ? Listing<Table, Keys> : Partial<Listing<Table, Keys>>>
  : never;

type OmittedBy<Table, Keys extends readonly unknown[]> = Keys extends unknown
  ? Flatten<
      Omit<Table, KeysIn<keyof Table, Keys[number]>> &
        (IsExactList<Keys> extends true ? unknown : Partial<Listing<Table, Keys>>)
    >
  : never;

/** Unless the keys are a known tuple, any of them may be absent. */
export type Picked<Definition, Keys extends readonly unknown[]> =
  IsSingle<Keys> extends true
    ? PickedBy<TableOf<Definition>, Keys>
    : OneTable<PickedBy<TableOf<Definition>, Keys>>;

export type Omitted<Definition, Keys extends readonly unknown[]> =
  IsSingle<Keys> extends true
    ? OmittedBy<TableOf<Definition>, Keys>
    : OneTable<OmittedBy<TableOf<Definition>, Keys>>;

/** Completes to the keys. Anything else is admitted at first, so that a value gets our message. */
export type KeyNames<Definition> = readonly (KeyOf<Definition> | (string & Empty) | number)[];

type StrangerProblem<
  Definition,
  Strangers,
  Advice = KeyAdvice<ValueTable<Definition>, Strangers>,
> = [Strangers] extends [never]
  ? never
  : [Advice] extends [never]
    ? readonly KeyOf<Definition>[]
    : UnknownKey<Unbranded<Strangers>, Advice & string>;

export type KeyList<Definition, Keys extends readonly unknown[], Subset> = AcceptWhole<
  Keys,
  OrElse<
    StrangerProblem<Definition, Exclude<Keys[number], KeyOf<Definition>>>,
    EmptyProblem<Subset>
  >
>;

/** What a subset or an extension starts from. */
export type Parent<Given> = AcceptWhole<Given, SmallEnumProblem<Given>>;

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
export type SubsetOptions<Options, Subset> = Options extends unknown
  ? Flatten<
      Omit<Options, 'default' | 'aliases'> &
        KeptDefault<PropertyOf<Options, 'default'>, Subset> &
        KeptAliases<Exclude<PropertyOf<Options, 'aliases'>, undefined>, Subset>
    >
  : never;

/** In generic code `Keys` stays unknown, which leaves `Wide` alone for the compiler to explore. */
type Joined<Left, Right, Wide> = string extends keyof Left
  ? Wide
  : [keyof Left | keyof Right] extends [infer Keys]
    ? AreLiterals<Keys> extends true
      ? Flatten<Pick<Left, keyof Left> & Pick<Right, keyof Right>>
      : Wide
    : never;

export type Extended<Definition, Added> = Joined<
  TableOf<Definition>,
  TableOf<Added>,
  Record<string, NonNullable<ItemOf<Definition> | ItemOf<Added>>>
>;

type KeyTaken<Key> = `The enum already has the key ${Listed<Key>}: rename the new member`;

type KeyProblem<Own, Added> = AreLiterals<Own | Added> extends true ? KeyTaken<Own & Added> : never;

type ExtensionProblem<Definition, Options, Added> = OrElse<
  KeyProblem<KeyOf<Definition>, KeyOf<Added>>,
  | DuplicateProblem<Extended<Definition, Added>, PropertyOf<Options, 'allowDuplicates'>>
  | AliasesProblem<Extended<Definition, Added>, PropertyOf<Options, 'aliases'>>
  | LookupProblem<
      Extended<Definition, Added>,
      LookupOf<Options>,
      PropertyOf<Options, 'allowDuplicates'>
    >
>;

export type CheckedExtension<Given, Added> = AcceptWhole<
  Added,
  OrElse<
    DefinitionProblem<Given, true> | DefinitionProblem<Added, true>,
    ExtensionProblem<DefinitionOf<Given>, OptionsOf<Given, Empty>, DefinitionOf<Added>>
  >
>;
