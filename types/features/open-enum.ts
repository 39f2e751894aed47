import type { EnumLike } from '../base/enum-like';
import type { Empty } from '../base/literal';
import type { Standard } from '../base/standard';
import type { ParserHelpers } from '../enum/parsers';
import type { VariantError } from './variants';

// Any string or number, kept from absorbing the members. With a brand, another enum's `has` would
// narrow it away, although it may well be a member of that enum.
/**
 * A string or number that is no member. At run time it is that string or number itself.
 * @example
 * const color = openEnum(Color).parse('teal');
 * const stranger: Unrecognized | undefined = Color.has(color) ? undefined : color;
 */
export type Unrecognized = (string & Empty) | (number & Empty);

/** Getters as plain properties, which a spread keeps. */
type Enumerable<Helpers> = { readonly [Name in keyof Helpers]: Helpers[Name] };

/**
 * What `openEnum` returns. Its parsers miss only what is no string or finite number.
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

/** A variant whose tag is none of the definition's. Nothing has checked its payload. */
type UnrecognizedVariant = { readonly tag: string; readonly value?: unknown };

/**
 * What `openEnum` returns for variants. Its parsers keep an unknown tag, and miss a bad payload.
 * @example
 * const AnyFill: OpenVariants<EnumValue<typeof Fill>> = openEnum(Fill);
 */
export interface OpenVariants<Value> extends Enumerable<
  ParserHelpers<Value | UnrecognizedVariant, VariantError>
> {
  /**
   * Standard Schema, and Standard JSON Schema where every payload has it.
   * @example
   * openEnum(Fill)['~standard'].validate({ tag: 'Hatched' }); // => { value: { tag: 'Hatched' } }
   */
  readonly '~standard': Standard<UnrecognizedVariant, Value | UnrecognizedVariant>;
}

/** An enum or variants. Only variants give a `Tag`. Overloads would spoil `enums.map(openEnum)`. */
export type OpenSubject<Value, Tag> =
  EnumLike<Value> | { readonly parse: (input: never) => Value; readonly tags: EnumLike<Tag> };

export type Opened<Value, Tag> = unknown extends Tag ? OpenEnum<Value> : OpenVariants<Value>;
