export type Primitive = string | number;

/** Anything but `undefined`. Naming literals here keeps an inferred literal from widening. */
export type Present = '' | 0 | false | NonNullable<unknown> | null;

/** A key that is a number, with or without quotes. */
export type Numeral = number | `${number}`;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** Whether `Union` has one member. Distributes twice, which is cheaper than wrapping in tuples. */
export type IsSingle<Union, Whole = Union> = Union extends unknown
  ? Whole extends Union
    ? true
    : false
  : never;

/** The one type with properties that passes for any object whose own are all optional. */
type AnyObject = ObjectConstructor['prototype'];

/**
 * Whether a union holds literals alone: no `string`, `number` or pattern. Those become index
 * signatures, which `AnyObject` lacks, so the test costs nothing for each member.
 */
export type AreLiteralKeys<Union extends PropertyKey> = AnyObject extends {
  [Key in Union]?: unknown;
}
  ? true
  : false;

/** `AreLiteralKeys`, for a union that may hold anything. */
export type AreLiterals<Union> = [Union] extends [PropertyKey] ? AreLiteralKeys<Union> : false;

/** Whether no object is among them. Unlike `extends Primitive`, it is decided for a type parameter too. */
export type AreValues<Items> = Items & object extends never ? true : false;

/** Whether the type is exactly one literal. */
export type IsOneLiteral<Type> = [IsSingle<Type>, AreLiterals<Type>] extends [true, true]
  ? true
  : false;

/** Keys as `Object.keys` spells them. */
export type AsText<Key> = `${Key & Primitive}`;

/** The same type, shown in a hover as what it is and not by the name that computed it. */
export type Unaliased<Type> = [Type] extends [unknown] ? Type : never;

/** One object type in place of an intersection, for hovers. */
export type Flatten<Parts> = { readonly [Key in keyof Parts]: Parts[Key] } & {};

/** The type of no options, and of a row without properties. */
export type Empty = NonNullable<unknown>;

/** Any object but a function. */
export type NotCallable = object & { readonly [Symbol.hasInstance]?: never };

export type NonEmpty<Item> = readonly [Item, ...Item[]];
