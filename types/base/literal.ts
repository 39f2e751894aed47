export type Primitive = string | number;

/** Anything but `undefined`. Naming literals here keeps an inferred literal from widening. */
export type Present = '' | 0 | false | NonNullable<unknown> | null;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** Whether `Union` has one member. Distributes twice, which is cheaper than wrapping in tuples. */
export type IsSingle<Union, Whole = Union> = Union extends unknown
  ? Whole extends Union
    ? true
    : false
  : never;

/**
 * Whether a union holds literals alone: no `string`, `number` or pattern. Those become index
 * signatures, which `object` lacks, so the test costs nothing for each member. `Readonly` is there
 * because the compiler lets `object` pass for any type that is mapped with `?`.
 */
export type AreLiterals<Union> = [Union] extends [PropertyKey]
  ? object extends Readonly<{ [Key in Union]?: unknown }>
    ? true
    : false
  : false;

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

export type NonEmpty<Item> = readonly [Item, ...Item[]];
