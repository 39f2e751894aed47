import type { EnumLike } from '../base/enum-like';
import type { Empty } from '../base/literal';
import type { Standard } from '../base/standard';
import type { ParserHelpers } from '../enum/parsers';
import type { VariantError } from './variants';

// `& Empty` keeps `string` from absorbing the members in a union. A brand would do that too. But
// with a brand, the compiler would assume that the value never passes another enum's `has`,
// although it may be a member of that enum.
/**
 * A string or number that is not a member. At run time it is that string or number itself.
 * @example
 * const color = openEnum(Color).parse('teal');
 * const stranger: Unrecognized | undefined = Color.has(color) ? undefined : color;
 */
export type Unrecognized = (string & Empty) | (number & Empty);

/** Turns the getters into plain properties, because a spread of an open enum keeps its helpers. */
type Enumerable<Helpers> = { readonly [Name in keyof Helpers]: Helpers[Name] };

/**
 * What `openEnum` returns. Its parsers accept any string or finite number.
 * @example
 * const AnyColor: OpenEnum<EnumValue<typeof Color>> = openEnum(Color);
 */
export interface OpenEnum<Value> extends Enumerable<ParserHelpers<Value | Unrecognized>> {
  /**
   * Standard Schema and Standard JSON Schema.
   * @example
   * openEnum(Color)['~standard'].validate(7); // => { value: 7 }
   */
  readonly '~standard': Standard<string | number, Value | Unrecognized>;
}

/** A variant whose tag is not in the definition. Nothing has checked its payload. */
type UnrecognizedVariant = { readonly tag: string; readonly value?: unknown };

/**
 * What `openEnum` returns for variants. Its parsers keep an unknown tag, but refuse a known tag
 * with a bad payload.
 * @example
 * const AnyFill: OpenVariants<EnumValue<typeof Fill>> = openEnum(Fill);
 */
export interface OpenVariants<Value> extends Enumerable<
  ParserHelpers<Value | UnrecognizedVariant, VariantError>
> {
  /**
   * Standard Schema. It is Standard JSON Schema too, if every payload's schema is.
   * @example
   * openEnum(Fill)['~standard'].validate({ tag: 'Hatched' }); // => { value: { tag: 'Hatched' } }
   */
  readonly '~standard': Standard<UnrecognizedVariant, Value | UnrecognizedVariant>;
}

/**
 * An enum or variants. `Tag` is inferred only from variants. This is a union because two overloads
 * would break `enums.map(openEnum)`.
 */
export type OpenSubject<Value, Tag> =
  EnumLike<Value> | { readonly parse: (input: never) => Value; readonly tags: EnumLike<Tag> };

/** `infer` keeps an annotation such as `OpenEnum<Color>` from being matched with `OpenVariants`. */
export type Opened<Value, Tag> = [Tag] extends [never]
  ? OpenEnum<Value>
  : unknown extends Tag
    ? OpenEnum<Value>
    : [Value] extends [infer Variant]
      ? OpenVariants<Variant>
      : never;
