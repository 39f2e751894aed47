import type { Empty } from '../base/literal';

// Under `satisfies`, a property keeps its literal type if a literal of that kind is expected.
type AnyKey = '' | (string & Empty);
type AnyValue = AnyKey | 0 | (number & Empty);

type RecordRow<Shape> = Shape & { readonly value?: AnyValue | undefined };

type ListRow<Shape> = RecordRow<Shape> & { readonly key?: AnyKey | undefined };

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
