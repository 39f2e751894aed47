import type { PassedGuard, WithBrand } from '../base/brand';
import type { EnumLike } from '../base/enum-like';
import type { Empty, IsAny } from '../base/literal';
import type { AcceptWhole, Listed, OrElse } from '../base/problem';
import type { PropertyOf } from '../base/property';
import type { Standard } from '../base/standard';
import type { DefinitionProblem, DuplicateProblem, SmallEnumProblem } from '../checks/definition';
import type { EnumOptions } from '../definition/options';
import type { TableOf } from '../definition/table';
import type { KeyOf } from '../definition/values';
import type { VisibleKeys } from '../definition/members';
import type { ParserHelpers } from '../enum/parsers';

export type FlagsOptions = Pick<
  EnumOptions<never>,
  'name' | 'brand' | 'message' | 'ignoreCase' | 'allowDuplicates'
> & {
  /** What to do with bits that no member has. By default they are refused. */
  readonly unknownBits?: 'keep' | 'drop' | undefined;
};

type BadFlag<Key> = `The value of ${Listed<Key>} must be a number, or all values must be bigints`;
type BadFlagName = 'Each item of a list of flags must be a name';

type KeysOutside<Table, Kind, Key extends keyof Table = keyof Table> = Key extends unknown
  ? NonNullable<Table[Key]> extends Kind
    ? never
    : Key
  : never;

type FlagRecordProblem<Table, AllowDuplicates> = [KeysOutside<Table, bigint>] extends [never]
  ? never
  : [KeysOutside<Table, number>] extends [never]
    ? DuplicateProblem<Table, AllowDuplicates>
    : BadFlag<KeysOutside<Table, number>>;

type FlagsProblem<Definition, AllowDuplicates> =
  IsAny<Definition> extends true
    ? never
    : Definition extends readonly unknown[]
      ? Definition extends readonly string[]
        ? DefinitionProblem<Definition, false>
        : BadFlagName
      : [keyof Definition] extends [never]
        ? DefinitionProblem<Definition, false>
        : FlagRecordProblem<TableOf<Definition>, AllowDuplicates>;

/** The definition itself, or the keys and values of one of our enums. */
type FlagDefinition<Given> = Given extends EnumLike<unknown> & { readonly members: infer Members }
  ? Members
  : Given;

export type CheckedFlags<Definition, Options, AllowDuplicates> = AcceptWhole<
  Definition,
  OrElse<
    SmallEnumProblem<Definition>,
    FlagsProblem<
      FlagDefinition<Definition>,
      AllowDuplicates | PropertyOf<Options, 'allowDuplicates'>
    >
  >
>;

type KindOf<Value> = Value extends bigint ? bigint : Value extends number ? number : never;

type MaskOf<Definition, Options> = WithBrand<
  IsAny<Definition> extends true
    ? number | bigint
    : Definition extends readonly unknown[]
      ? number
      : OrElse<KindOf<Definition[keyof Definition]>, number | bigint>,
  Options
>;

type FlagTable<Given> = TableOf<FlagDefinition<Given>>;

type FlagMembers<Table, Mask, Keys extends keyof Table = keyof Table> = {
  readonly [Key in Keys]: undefined extends Table[Key] ? Mask | undefined : Mask;
};

declare class FlagHelpers<Table, Key, Mask> extends ParserHelpers<Mask> {
  /**
   * The plain record from key to mask. It also holds a flag that is named like a helper.
   * @example
   * Access.members; // => { Read: 1, Write: 2 }
   */
  get members(): FlagMembers<Table, Mask>;
  /**
   * The flags that at least one of the masks has.
   * @example
   * Access.union(Access.Read, Access.Write); // => 3
   */
  get union(): (...masks: Mask[]) => Mask;
  /**
   * The flags that all of the masks have. With no masks, it gives every flag.
   * @example
   * Access.intersection(3, Access.Write); // => 2
   */
  get intersection(): (...masks: Mask[]) => Mask;
  /**
   * The mask without the flags.
   * @example
   * Access.difference(3, Access.Write); // => 1
   */
  get difference(): (mask: Mask, ...flags: Mask[]) => Mask;
  /**
   * The mask with each of the flags flipped.
   * @example
   * Access.toggle(Access.Read, 3); // => 2
   */
  get toggle(): (mask: Mask, flags: Mask) => Mask;
  /**
   * Whether the mask has every one of the flags.
   * @example
   * Access.hasAll(Access.Read, 3); // => false
   */
  get hasAll(): (mask: Mask, flags: Mask) => boolean;
  /**
   * Whether the mask has at least one of the flags.
   * @example
   * Access.hasAny(Access.Read, 3); // => true
   */
  get hasAny(): (mask: Mask, flags: Mask) => boolean;
  /**
   * The keys of the mask's single flags, in declaration order.
   * @example
   * Access.keysOf(3); // => ['Read', 'Write']
   */
  get keysOf(): (mask: Mask) => Key[];
  /**
   * The mask as text that `parse` reads back.
   * @example
   * Access.format(3); // => 'Read|Write'
   */
  get format(): (mask: Mask) => string;
  /**
   * Whether the input is exactly a valid mask. To test for a flag, use `hasAll`.
   * @example
   * [3, 4].filter(Access.has); // => [3]
   */
  get has(): (input: unknown) => input is Mask & PassedGuard;
  /**
   * Standard Schema and Standard JSON Schema.
   * @example
   * Access['~standard'].validate('3'); // => { value: 3 }
   */
  get '~standard'(): Standard<number | bigint | string | readonly string[], Mask>;
}

/**
 * What `defineFlags` returns. Write it out where `isolatedDeclarations` asks for a type.
 * @example
 * const Style: Flags<readonly ['Bold', 'Italic']> = defineFlags(['Bold', 'Italic']);
 */
export type Flags<Definition, Options = Empty> = FlagMembers<
  FlagTable<Definition>,
  MaskOf<FlagDefinition<Definition>, Options>,
  VisibleKeys<keyof FlagTable<Definition>, keyof FlagHelpers<unknown, unknown, unknown>>
> &
  FlagHelpers<
    FlagTable<Definition>,
    KeyOf<FlagDefinition<Definition>>,
    MaskOf<FlagDefinition<Definition>, Options>
  >;
