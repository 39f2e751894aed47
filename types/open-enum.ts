import type { Empty } from './literal';
import type { ParseResult } from './parse-result';
import type { Standard } from './standard';

// Any string or number, kept from absorbing the members. With a brand, another enum's `has` would
// narrow it away, although it may well be a member of that enum.
/**
 * A string or number that is no member. At run time it is that string or number itself.
 * @example
 * const color = openEnum(Color).parse('teal');
 * const stranger: Unrecognized | undefined = Color.has(color) ? undefined : color;
 */
export type Unrecognized = (string & Empty) | (number & Empty);

/**
 * What `openEnum` returns.
 * @example
 * const AnyColor: OpenEnum<EnumValue<typeof Color>> = openEnum(Color);
 */
export interface OpenEnum<Value> {
  /**
   * The member, or the string or number as it came. Throws an `EnumParseError` for anything else.
   * @example
   * openEnum(Color).parse('teal'); // => 'teal'
   */
  readonly parse: (input: unknown) => Value | Unrecognized;
  /**
   * Like `parse`, with a fallback for what is no string or finite number.
   * @example
   * openEnum(Color).parseOr({}, null); // => null
   */
  readonly parseOr: <Fallback>(
    input: unknown,
    fallback: Fallback,
  ) => Value | Unrecognized | Fallback;
  /**
   * Like `parse`, without throwing.
   * @example
   * openEnum(Color).safeParse(null).success; // => false
   */
  readonly safeParse: (input: unknown) => ParseResult<Value | Unrecognized>;
  /**
   * Standard Schema and Standard JSON Schema.
   * @example
   * openEnum(Color)['~standard'].validate(7); // => { value: 7 }
   */
  readonly '~standard': Standard<string | number, Value | Unrecognized>;
}
