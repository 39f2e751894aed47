import type { Empty } from '../base/literal';

// Under `satisfies`, `'open'` widens to `string` unless the expected type holds some string
// literal.
type AnyKey = '' | (string & Empty);
type AnyNumber = 0 | (number & Empty);

type KeptLiteral<Type> = Type extends unknown
  ? string extends Type
    ? AnyKey
    : number extends Type
      ? AnyNumber
      : Type
  : never;

/**
 * Adds an optional property to `Shape`. If `Shape` already has the property, as in `value: number`,
 * its type is changed so that literals do not widen.
 */
type WithProperty<Shape, Name extends string, Type> = Name extends keyof Shape
  ? { [Each in keyof Shape]: Each extends Name ? KeptLiteral<Shape[Each]> : Shape[Each] }
  : Shape & { readonly [Each in Name]?: Type | undefined };

type RecordRow<Shape> = WithProperty<Shape, 'value', AnyKey | AnyNumber>;

type ListRow<Shape> = WithProperty<RecordRow<Shape>, 'key', AnyKey>;

/**
 * A record or a list of rows that all have `Shape`. Use it with `satisfies`, to make a missing,
 * misspelt or unknown property an error on its row. `Shape` need not mention `value` or `key`.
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
