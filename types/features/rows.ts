import type { Empty } from '../base/literal';

// Under `satisfies`, a property keeps its literal type if a literal of that kind is expected.
type AnyKey = '' | (string & Empty);
type AnyNumber = 0 | (number & Empty);

type KeptLiteral<Type> = Type extends unknown
  ? string extends Type
    ? AnyKey
    : number extends Type
      ? AnyNumber
      : Type
  : never;

/** `Shape` with one further property. If it has that itself, say as a number, members still stay literal. */
type WithProperty<Shape, Name extends string, Type> = Name extends keyof Shape
  ? { [Each in keyof Shape]: Each extends Name ? KeptLiteral<Shape[Each]> : Shape[Each] }
  : Shape & { readonly [Each in Name]?: Type | undefined };

type RecordRow<Shape> = WithProperty<Shape, 'value', AnyKey | AnyNumber>;

type ListRow<Shape> = WithProperty<RecordRow<Shape>, 'key', AnyKey>;

/**
 * A record or a list of rows that all have `Shape`. After `satisfies`, it makes a missing, misspelt
 * or unknown property an error on that row. `value`, and `key` in a list, need no mention in `Shape`.
 * @example
 * const Status = defineEnum({
 *   Open: { value: 'open', label: 'Awaiting payment' },
 *   Paid: { value: 'paid', label: 'Paid' },
 * } satisfies EnumRows<{ label: string }>);
 * Status.entryOf('open').label; // => 'Awaiting payment'
 */
export type EnumRows<Shape> =
  | { readonly [key: string]: RecordRow<Shape> }
  // The tuple is there so that a written-out list keeps its length and order.
  | readonly []
  | readonly ListRow<Shape>[];
