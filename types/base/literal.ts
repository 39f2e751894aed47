// Test a type named `Is…` or `Are…` with `extends true`. Some give `boolean` where they mean no.

export type Primitive = string | number;

/** Anything but `undefined`. The literals are here so that an inferred literal does not widen. */
export type Present = '' | 0 | false | NonNullable<unknown> | null;

/** A key that is a number, with or without quotes. */
export type Numeral = number | `${number}`;

/**
 * @example IsAny<any> // true
 * @example IsAny<unknown> // false
 */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/**
 * Whether `Union` has one member. It distributes twice, which is cheaper than wrapping in tuples.
 * @example IsSingle<'a'> // true
 * @example IsSingle<'a' | 'b'> // boolean
 */
export type IsSingle<Union, Whole = Union> = Union extends unknown
  ? Whole extends Union
    ? true
    : false
  : never;

/** `Object`. It fits any type whose properties are all optional, but it has no index signature. */
type AnyObject = ObjectConstructor['prototype'];

/**
 * Whether a union of keys holds only literals. In a mapped type, `string`, `number` and template
 * patterns become index signatures, and `AnyObject` has none. So one comparison answers for the
 * whole union.
 * @example AreLiteralKeys<'a' | 1> // true
 * @example AreLiteralKeys<'a' | `id-${number}`> // false
 */
export type AreLiteralKeys<Union extends PropertyKey> = AnyObject extends {
  [Key in Union]?: unknown;
}
  ? true
  : false;

/**
 * `AreLiteralKeys`, for a union that may hold anything.
 * @example AreLiterals<'a' | 1> // true
 * @example AreLiterals<'a' | undefined> // false
 */
export type AreLiterals<Union> = [Union] extends [PropertyKey] ? AreLiteralKeys<Union> : false;

/**
 * Whether none of the items is an object. In generic code the compiler can answer this for a
 * `T extends string`, whereas it would defer the test `T extends Primitive`.
 * @example AreValues<'a' | 1 | undefined> // true
 * @example AreValues<'a' | { label: 'B' }> // false
 */
export type AreValues<Items> = Items & object extends never ? true : false;

/**
 * @example IsOneLiteral<'a'> // true
 * @example IsOneLiteral<'a' | 'b'> // false
 * @example IsOneLiteral<string> // false
 */
export type IsOneLiteral<Type> = [IsSingle<Type>, AreLiterals<Type>] extends [true, true]
  ? true
  : false;

/**
 * Keys as `Object.keys` spells them.
 * @example AsText<'a' | 404> // 'a' | '404'
 */
export type AsText<Key> = `${Key & Primitive}`;

/**
 * One object type in place of an intersection, so that a hover is easy to read.
 * @example Flatten<{ a: 1 } & { b: 2 }> // { a: 1; b: 2 }
 */
export type Flatten<Parts> = { readonly [Key in keyof Parts]: Parts[Key] } & {};

/** The type of no options, and of a row without properties. */
export type Empty = NonNullable<unknown>;

/** Any object but a function. */
export type NotCallable = object & { readonly [Symbol.hasInstance]?: never };

/** @example NonEmpty<'a'> // ['a', ...'a'[]] */
export type NonEmpty<Item> = readonly [Item, ...Item[]];
