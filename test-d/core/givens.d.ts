// What the examples in `types/` and the tests in this folder may take for granted.

declare enum Native {
  A = 'a',
  B = 'b',
}

declare enum Numeric {
  A = 0,
  B = 1,
}

type Brand<Name extends string, Value> = import('../../types/base/brand').Brand<Name, Value>;
type Enum<Definition, Options = NonNullable<unknown>> = import('../../types/enum/enum').Enum<
  Definition,
  Options
>;
type EnumOf<Value> = import('../../types/enum/enum-of').EnumOf<Value>;

/** `true` if the two are the same type. Otherwise it shows both, for the error message. */
type Same<Actual, Expected> =
  (<Probe>() => Probe extends Actual ? 1 : 2) extends <Probe>() => Probe extends Expected ? 1 : 2
    ? true
    : { actual: Actual; expected: Expected };

/** The type without `readonly` at any depth, which would only clutter an example. */
type Writable<Type> = Type extends string | number | ((...args: never) => unknown)
  ? Type
  : Type extends object
    ? { -readonly [Key in keyof Type]: Writable<Type[Key]> }
    : Type;

/** `true satisfies Gives<…>` compiles only if `Actual` is `Expected`, apart from `readonly`. */
type Gives<Actual, Expected> = Same<Writable<Actual>, Writable<Expected>>;
