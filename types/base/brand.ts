import type { Primitive } from './literal';

/**
 * Marks a member as belonging to one enum, so that a bare value does not fit in its place. It
 * exists only in the types.
 * @example
 * const Size = defineEnum(['s', 'm'], { brand: 'Size' });
 * const small: 's' & Brand<'Size', 's'> = Size.s;
 */
export interface Brand<Name extends string, Value> {
  // This comes first, so that the compiler tells two members apart at the first property.
  readonly '~value': Value;
  // This is a record, so that a value can have two brands without becoming `never`.
  readonly '~brand': Record<Name, true>;
}

type Branded<Value, Name extends string> = Value & Brand<Name, Value>;

type BrandEach<Value, Name extends string> = Value extends undefined ? Value : Branded<Value, Name>;

/**
 * The declared values, each with the brand if the options give one.
 * @example WithBrand<'s' | 'm', { brand: 'Size' }> // Branded<'s', 'Size'> | Branded<'m', 'Size'>
 * @example WithBrand<'s' | 'm', { trim: true }> // 's' | 'm'
 */
export type WithBrand<Value, Options> = 'brand' extends keyof Options
  ? [Options] extends [{ brand: infer Name extends string }]
    ? // A brand named `string` would fit every other brand.
      BrandEach<Value, string extends Name ? 'a brand that is no literal' : Name>
    : Value
  : Value;

/** @example BareLiteral<Native.A | Numeric.B> // 'a' | 1 */
type BareLiteral<Value> = Value extends string
  ? `${Value}`
  : Value extends number
    ? `${Value}` extends `${infer Literal extends number}`
      ? Literal
      : number
    : Value;

type UnderBrand<Value> = Value extends { readonly '~value': infer Inner } ? Inner : Value;

/**
 * The bare literal of a native enum's member, or of a member with up to two brands. It does not
 * recurse to remove more, because a declaration file that spells out a recursive type cuts it off
 * with `any`.
 * @example Unbranded<Branded<'s', 'Size'> | Native.A> // 's' | 'a'
 */
export type Unbranded<Value> = Value extends { readonly '~value': infer Inner }
  ? BareLiteral<UnderBrand<Inner>>
  : BareLiteral<Value>;

export type NotBranded = Primitive & { readonly '~value'?: never };

/**
 * Makes a type guard narrow only its true branch, when the guard is for `Member & PassedGuard`. Use
 * it where a failed check proves nothing, as for an enum made from a `string[]`. The property is
 * optional, so `Member` and `Member & PassedGuard` still fit each other.
 */
export type PassedGuard = { readonly '~checked'?: true };
