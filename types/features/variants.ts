import type { AsText, Empty, Flatten } from '../base/literal';
import type { ParseError } from '../base/parse-result';
import type { Accept, Listed } from '../base/problem';
import type { PropertyOf } from '../base/property';
import type { Standard, StandardIssue } from '../base/standard';
import type { EmptyProblem } from '../checks/definition';
import type { KnownOptions } from '../checks/options';
import type { EnumOptions } from '../definition/options';
import type { Enum } from '../enum/enum';
import type { Match } from '../enum/match';
import type { VisibleKeys } from '../definition/members';
import type { ParserHelpers } from '../enum/parsers';

type Schema<Input = unknown, Output = unknown> = {
  readonly '~standard': {
    readonly validate: (input: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

export type PayloadSchema = Schema | ((input: unknown) => input is unknown) | null;

export type VariantsOptions = Pick<EnumOptions<never>, 'name' | 'brand' | 'message'> & {
  /** Old tags that are still read, each naming the tag that took its place. */
  readonly aliases?: { readonly [oldTag: string]: string } | undefined;
};

type TagAliases<Options> = NonNullable<PropertyOf<Options, 'aliases'>>;

/** The problem with each alias. A target of type `string` is checked at run time. */
type TagAliasProblem<
  Tags,
  Aliases,
  Alias extends keyof Aliases = keyof Aliases,
> = Alias extends unknown
  ? string extends Aliases[Alias]
    ? never
    : Aliases[Alias] extends Tags
      ? AsText<Alias> extends Exclude<Tags, Aliases[Alias]>
        ? string extends Tags
          ? never
          : `The alias ${Listed<Alias>} is already a tag: remove the alias`
        : never
      : `The alias ${Listed<Alias>} names ${Listed<Aliases[Alias]>}, which is no tag: name one of today's tags`
  : never;

export type CheckedVariantsOptions<Definition, Options> = Accept<
  KnownOptions<Options, VariantsOptions>,
  [TagAliases<Options>] extends [never]
    ? never
    : TagAliasProblem<AsText<keyof Definition>, TagAliases<Options>>
>;

export type CheckedVariants<Definition> = Accept<Definition, EmptyProblem<Definition>>;

type Sides<Payload> =
  Payload extends Schema<infer Input, infer Output>
    ? { input: Input; output: Output }
    : Payload extends (input: unknown) => input is infer Value
      ? { input: Value; output: Value }
      : { input: undefined; output: undefined };

/**
 * A tag with its validated payload. Only a constructor or `parse` makes one.
 * @example
 * const none: Variant<'None', undefined> = Fill.None();
 */
export declare class Variant<Tag, Value, Name = unknown> {
  readonly tag: Tag;
  readonly value: Value;
  // This getter keeps an object literal or a spread from passing as a variant, because neither has
  // it. It is public, because the mapped types of Vue and Immer drop private properties. Its name
  // is a symbol, so that types that model JSON drop it.
  /** Exists only in the types. */
  get [Symbol.species](): Name;
}

type VariantAt<Definition, Tag extends keyof Definition, Options> = Variant<
  AsText<Tag>,
  Sides<Definition[Tag]>['output'],
  PropertyOf<Options, 'brand'>
>;

type VariantTable<Definition, Options> = {
  readonly [Tag in keyof Definition]: VariantAt<Definition, Tag, Options>;
};

type VariantOf<Definition, Options> = {
  [Tag in keyof Definition]: VariantAt<Definition, Tag, Options>;
}[keyof Definition];

/**
 * A tag, and each alias that may name it.
 * @example SpellingsOf<'Card', { Credit: 'Card'; Coins: 'Cash' }> // 'Card' | 'Credit'
 */
type SpellingsOf<Tag, Aliases> = [Aliases] extends [never]
  ? Tag
  : | Tag
    | {
        [Alias in keyof Aliases]-?: Tag extends Aliases[Alias] ? AsText<Alias> : never;
      }[keyof Aliases];

type StoredOf<Definition, Aliases> = {
  [Tag in keyof Definition]: Definition[Tag] extends null
    ? { readonly tag: SpellingsOf<AsText<Tag>, Aliases> }
    : {
        readonly tag: SpellingsOf<AsText<Tag>, Aliases>;
        readonly value: Sides<Definition[Tag]>['input'];
      };
}[keyof Definition];

type Constructors<Definition, Options, Tags extends keyof Definition = keyof Definition> = {
  readonly [Tag in Tags]:
    | (Definition[Tag] extends null
        ? () => VariantAt<Definition, Tag, Options>
        : (value: Sides<Definition[Tag]>['input']) => VariantAt<Definition, Tag, Options>)
    | (string extends Tag ? undefined : never);
};

export type VariantError = ParseError & {
  /** What is wrong, each with its path from the variant: `['value', 'width']`. */
  readonly issues: readonly StandardIssue[];
};

type TagOptions<Options> = [TagAliases<Options>] extends [never]
  ? Empty
  : { readonly aliases: TagAliases<Options> };

declare class VariantHelpers<Definition, Options> extends ParserHelpers<
  VariantOf<Definition, Options>,
  VariantError
> {
  /**
   * The tags, as an enum.
   * @example
   * Fill.tags.values; // => ['Solid', 'None']
   */
  get tags(): Enum<Flatten<{ [Tag in keyof Definition]: AsText<Tag> }>, TagOptions<Options>>;
  /**
   * The plain record of constructors. It also holds one that is named like a helper.
   * @example
   * Fill.members.None(); // => { tag: 'None' }
   */
  get members(): Constructors<Definition, Options>;
  /**
   * Whether a constructor or `parse` made the input. An equal object literal does not pass.
   * @example
   * Fill.has({ tag: 'None' }); // => false
   */
  get has(): (input: unknown) => input is VariantOf<Definition, Options>;
  /**
   * Calls the handler under the variant's tag. Every tag needs one, unless `otherwise` is given. A
   * copy of a variant, or a store's proxy of one, is parsed first. `match` throws if parsing could
   * transform the payload a second time.
   * @example
   * Fill.match(Fill.Solid('red'), { Solid: ({ value }) => value, None: () => '' }); // => 'red'
   */
  get match(): Match<VariantTable<Definition, Options>, VariantOf<Definition, Options>>;
  /**
   * Standard Schema. It is Standard JSON Schema too, if every payload's schema is.
   * @example
   * Fill['~standard'].validate({ tag: 'None' }); // => { value: { tag: 'None' } }
   */
  get '~standard'(): Standard<
    StoredOf<Definition, TagAliases<Options>>,
    VariantOf<Definition, Options>
  >;
}

/**
 * What `defineVariants` returns. Write it out where `isolatedDeclarations` asks for a type.
 * @example
 * const Ink: Variants<{ Solid: typeof Color }> = defineVariants({ Solid: Color });
 */
export type Variants<Definition, Options = Empty> = Constructors<
  Definition,
  Options,
  VisibleKeys<keyof Definition, keyof VariantHelpers<unknown, unknown>>
> &
  VariantHelpers<Definition, Options>;
