import type { Unbranded } from '../base/brand';
import type { AsText } from '../base/literal';
import type { PropertyOf } from '../base/property';

/** An enum, flags or variants. An open enum does not fit, because it has no `members`. */
export type Storable = { readonly members: object; readonly parseOr: unknown };

/**
 * An alias as `storedValues` lists it. An alias that spells a number, such as `'7'`, has two rules.
 * It is left out if some member has that number as its value. Otherwise it is listed as a number if
 * its own member is a number.
 * @example ListedAlias<'7' | 'old', 1, 1 | 2> // 7 | 'old'
 * @example ListedAlias<'7', 'a', 'a' | 2> // '7'
 * @example ListedAlias<'2', 1, 1 | 2> // never
 */
type ListedAlias<Alias, Value, AllValues> = string extends Alias
  ? Alias | (Value extends number ? number : never)
  : Alias extends `${infer Spelt extends number}`
    ? // The compiler infers `number` from text such as '07', which is not how a number is written.
      number extends Spelt
      ? Alias
      : Spelt extends (number extends AllValues ? never : AllValues)
        ? never
        : Value extends number
          ? Spelt
          : Alias
    : Alias;

/**
 * An alias names its key as text, but the types know a key such as `404` as a number.
 * @example AsKey<'404' | 'Ok'> // '404' | 404 | 'Ok'
 */
type AsKey<Text> = Text | (Text extends `${infer Key extends number}` ? Key : never);

/**
 * The aliases of every key that may have this value.
 * @example AliasesOfValue<{ A: 'a'; B: 'b' }, { x: 'A'; y: 'B' }, 'a'> // 'x'
 */
type AliasesOfValue<Members, Aliases, Value> = Aliases extends object
  ? {
      [Alias in keyof Aliases]-?: Unbranded<Members[keyof Members & AsKey<Aliases[Alias]>]> &
        Value extends never
        ? never
        : ListedAlias<AsText<Alias>, Value, Unbranded<Members[keyof Members]>>;
    }[keyof Aliases]
  : never;

type ValueAndAliases<Value, Alias> = [Alias] extends [never] ? [Value] : [Value, ...Alias[]];

type Bare<Member> = Unbranded<NonNullable<Member>>;

type StoredMembers<Members, Aliases> = {
  -readonly [Key in keyof Members]: ValueAndAliases<
    Bare<Members[Key]>,
    AliasesOfValue<Members, Aliases, Bare<Members[Key]>>
  >;
} & {};

type StoredMasks<Members> = {
  -readonly [Key in keyof Members]: [MaskAsJson<NonNullable<Members[Key]>>];
} & {};

type MaskAsJson<Mask> = Mask extends bigint ? string : number;

type AliasesIn<Subject> = Subject extends {
  readonly '~standard': {
    readonly source: { readonly types?: { readonly options: infer Options } };
  };
}
  ? PropertyOf<Options, 'aliases'>
  : // An `EnumOf` does not say which aliases it has, and an enum from `define-enum/mini` has none.
    Subject extends { readonly entryOf: unknown }
    ? Record<string, string>
    : undefined;

/** What `storedValues` gives. For variants, it describes their tags. */
export type StoredValues<Subject extends Storable> = Subject extends {
  readonly tags: infer Tags extends Storable;
}
  ? StoredMembers<Tags['members'], AliasesIn<Tags>>
  : Subject extends { readonly hasAll: (...masks: never) => boolean }
    ? StoredMasks<Subject['members']>
    : StoredMembers<Subject['members'], AliasesIn<Subject>>;

/** A change of a definition that harms stored data. */
export type BreakingChange = {
  /**
   * What became of the stored value: it no longer parses, it parses as another member, or it has a
   * new key.
   */
  readonly kind: 'removed' | 'reassigned' | 'renamed';
  /** The key that the value had when it was stored. */
  readonly key: string;
  readonly value: string | number;
  /** Names the value, the harm and the fix. */
  readonly message: string;
};
