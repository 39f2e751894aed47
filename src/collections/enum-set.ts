import type { EnumLike } from '../../types/base/enum-like';
import type { EnumOf } from '../../types/enum/enum-of';
import type { EnumSet } from '../../types/features/collections';
import { requireEnum } from '../core/definition/require-enum';
import { seal } from '../core/seal';

function createSet<Value>(subject: EnumOf<Value>, members: readonly Value[]): EnumSet<Value> {
  const ordinalOf = (member: Value): number => subject.entryOf(member).ordinal;
  const held = new Set(members);
  const values = Object.freeze([...held].sort((left, right) => ordinalOf(left) - ordinalOf(right)));

  function select(others: Iterable<Value>, keepShared: boolean): EnumSet<Value> {
    const shared = new Set(subject.parseAll(others));
    return createSet(
      subject,
      values.filter((member) => shared.has(member) === keepShared),
    );
  }

  const helpers: Omit<EnumSet<Value>, 'values'> = {
    size: values.length,
    has: (member) => held.has(subject.entryOf(member).value),
    union: (others) => createSet(subject, [...values, ...new Set(subject.parseAll(others))]),
    intersection: (others) => select(others, true),
    difference: (others) => select(others, false),
    complement: () =>
      createSet(
        subject,
        subject.values.filter((member) => !held.has(member)),
      ),
    toJSON: () => [...values],
    [Symbol.iterator]: () => values.values(),
  };
  // Only `values` shows, so that the console prints the members and deep equality compares them.
  return seal({ values }, [helpers]) as EnumSet<Value>;
}

/**
 * An immutable set of members, in declaration order.
 * @example
 * const chosen = enumSet(Color, [Color.Green]);
 * [...chosen.complement()]; // => ['red']
 */
/* @__NO_SIDE_EFFECTS__ */
export function enumSet<Value>(
  subject: EnumLike<Value>,
  members: Iterable<NoInfer<Value>> & object = [],
): EnumSet<Value> {
  const known = requireEnum<Value>(subject);
  return createSet(known, known.parseAll(members));
}
