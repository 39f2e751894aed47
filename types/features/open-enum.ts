import type { Empty } from '../base/literal';
import type { Standard } from '../base/standard';
import type { ParserHelpers } from '../enum/parsers';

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
