import type { Unbranded } from '../base/brand';
import type { Flatten } from '../base/literal';

type NoEnumGiven = 'Name the declared enum: mirror<typeof YourEnum>({ … })';
type NoValueDeclared = 'Give this member a value in the declared enum';
type MismatchAdvice = 'Add, rename or remove the key to match';

/** The bare value of a declared member, such as `'open'` for `StatusTag.Open`. */
type LiteralOf<Member> = Member extends string
  ? `${Member}`
  : `${Member & number}` extends `${infer Literal extends number}`
    ? number extends Literal
      ? NoValueDeclared
      : Literal
    : NoValueDeclared;

/**
 * What the editor's "Add missing properties" writes for a row. The editor fills in only a type
 * literal, and would otherwise write `undefined`. No real row fits this type, because of its call
 * signature.
 */
type RowStart<Value> = { readonly value: Value; (): never };

type Row<Value, Shape> = RowStart<Value> | ({ readonly value: Value } & Shape);

/**
 * Drops `value` from a shape such as `{ value: Tag; label: string }`, because each row's value
 * comes from the declared enum.
 */
type WithoutValue<Shape> = Shape extends unknown
  ? 'value' extends keyof Shape
    ? Flatten<{ [Name in keyof Shape as Exclude<Name, 'value'>]: Shape[Name] }>
    : Flatten<Shape>
  : never;

/** Without this, a row's method would get `RowStart` as its `this`. */
type RowAsThis<Declared, Shape> = ThisType<
  { readonly value: Unbranded<Declared[keyof Declared & string]> } & WithoutValue<Shape>
>;

// `Keys` is a parameter, so that a numeric enum's reverse mappings are left out. An error about a
// key prints the type's name with its arguments, which is how the user sees `_Advice`.

// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Values<_Advice, Declared, Keys extends keyof Declared = keyof Declared> = {
  readonly [Key in Keys]: LiteralOf<Unbranded<Declared[Key]>>;
};

// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Rows<_Advice, Declared, Shape, Keys extends keyof Declared = keyof Declared> = {
  readonly [Key in Keys]: Row<LiteralOf<Declared[Key]>, Shape>;
};

type MirroredRows<Declared, Shape, Keys extends keyof Declared = keyof Declared> = {
  readonly [Key in Keys]: { readonly value: Declared[Key] } & Shape;
} & {};

/** The record that repeats a declared enum exactly: as values, or as rows if there is a `Shape`. */
export type MirrorOf<Declared, Shape> = [Declared] extends [never]
  ? NoEnumGiven
  : [Shape] extends [never]
    ? Values<MismatchAdvice, Declared>
    : Rows<MismatchAdvice, Declared, WithoutValue<Shape>> & RowAsThis<Declared, Shape>;

/** That record as a definition, in which each value is the declared enum's member. */
export type Mirrored<Declared, Shape> = [Shape] extends [never]
  ? Declared
  : MirroredRows<Declared, WithoutValue<Shape>>;
