import type { Primitive } from './literal';

/**
 * What makes a branded member nominal. It exists in the types alone.
 * @example
 * const Size = defineEnum(['s', 'm'], { brand: 'Size' });
 * const small: 's' & Brand<'Size', 's'> = Size.s;
 */
export interface Brand<Name extends string, Value> {
  // First, because the compiler then tells two members apart at once.
  readonly '~value': Value;
  // A record, so that two brands intersect without becoming `never`.
  readonly '~brand': Record<Name, true>;
}

type Branded<Value, Name extends string> = Value & Brand<Name, Value>;

type BrandEach<Value, Name extends string> = Value extends undefined ? Value : Branded<Value, Name>;

/** Declared values as the members of an enum with these options. */
export type WithBrand<Value, Options> = 'brand' extends keyof Options
  ? [Options] extends [{ brand: infer Name extends string }]
    ? // `string` itself would pass for every name.
      BrandEach<Value, string extends Name ? 'a brand that is no literal' : Name>
    : Value
  : Value;

type Bare<Value> = Value extends string
  ? `${Value}`
  : Value extends number
    ? `${Value}` extends `${infer Literal extends number}`
      ? Literal
      : number
    : Value;

type Inside<Value> = Value extends { readonly '~value': infer Inner } ? Inner : Value;

/**
 * The bare literal under a brand (or two) or a native enum's member. Not recursive, because a
 * declaration file that has to spell it out would end the recursion with `any`.
 */
export type Unbranded<Value> = Value extends { readonly '~value': infer Inner }
  ? Bare<Inside<Inner>>
  : Bare<Value>;

export type NotBranded = Primitive & { readonly '~value'?: never };

/**
 * Intersected with a guard's type where a failed check proves nothing, as for `string[]`: the guard
 * then narrows its true branch alone. Being optional, it keeps the two types assignable.
 */
export type PassedGuard = { readonly '~checked'?: true };
