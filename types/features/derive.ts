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

type ListedItems<Table, Keys extends readonly unknown[]> = Pick<
  Table,
  KeysIn<keyof Table, Keys[number]>
>;

type PickedBy<Table, Keys extends readonly unknown[]> = Keys extends unknown
  ? Flatten<
      IsExactList<Keys> extends true ? ListedItems<Table, Keys> : Partial<ListedItems<Table, Keys>>
    >
  : never;

type OmittedBy<Table, Keys extends readonly unknown[]> = Keys extends unknown
  ? Flatten<
      Omit<Table, KeysIn<keyof Table, Keys[number]>> &
        (IsExactList<Keys> extends true ? unknown : Partial<ListedItems<Table, Keys>>)
    >
  : never;

/**
 * The definition of a subset. If the list of keys is not written out, any of them may be absent.
 * @example Picked<{ A: 1; B: 2 }, ['A']> // { A: 1 }
 * @example Picked<{ A: 1; B: 2 }, 'A'[]> // { A?: 1 }
 */
export type Picked<Definition, Keys extends readonly unknown[]> =
  IsSingle<Keys> extends true
    ? PickedBy<TableOf<Definition>, Keys>
    : OneTable<PickedBy<TableOf<Definition>, Keys>>;

export type Omitted<Definition, Keys extends readonly unknown[]> =
  IsSingle<Keys> extends true
    ? OmittedBy<TableOf<Definition>, Keys>
    : OneTable<OmittedBy<TableOf<Definition>, Keys>>;

/**
 * The editor offers the keys. Other names fit too, so that a value in place of a key gets our
 * message.
 */
export type KeyNames<Definition> = readonly (KeyOf<Definition> | (string & Empty) | number)[];

type NonKeyProblem<Definition, NonKeys, Advice = KeyAdvice<ValueTable<Definition>, NonKeys>> = [
  NonKeys,
] extends [never]
  ? never
  : [Advice] extends [never]
    ? readonly KeyOf<Definition>[]
    : UnknownKey<Unbranded<NonKeys>, Advice & string>;

export type KeyList<Definition, Keys extends readonly unknown[], Subset> = AcceptWhole<
  Keys,
  OrElse<NonKeyProblem<Definition, Exclude<Keys[number], KeyOf<Definition>>>, EmptyProblem<Subset>>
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

/** The parent's options, without any default or alias that names a removed member. */
export type SubsetOptions<Options, Subset> = Options extends unknown
  ? Flatten<
      Omit<Options, 'default' | 'aliases'> &
        KeptDefault<PropertyOf<Options, 'default'>, Subset> &
        KeptAliases<Exclude<PropertyOf<Options, 'aliases'>, undefined>, Subset>
    >
  : never;

/**
 * Two tables as one, or `Wide` if their keys are unknown. In generic code, `infer` makes the
 * compiler choose `Wide` at once.
 */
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
