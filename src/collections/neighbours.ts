import type { EnumLike } from '../../types/base/enum-like';
import { readOptions, SWITCH } from '../core/definition/options';
import { requireEnum } from '../core/definition/require-enum';

type NeighbourOptions = {
  /** Goes round from the last member to the first, and back. */
  readonly wrap?: boolean | undefined;
};

function neighbour(subject: unknown, member: unknown, step: 1 | -1, options: unknown): unknown {
  const { values, entryOf } = requireEnum<unknown>(subject);
  const { wrap } = readOptions<NeighbourOptions>(options, { wrap: SWITCH });
  const ordinal = entryOf(member).ordinal + step;
  return wrap ? values.at(ordinal % values.length) : values[ordinal];
}

/**
 * The member after this one in declaration order. After the last comes the first.
 * @example
 * nextMember(Color, Color.Green, { wrap: true }); // => 'red'
 */
export function nextMember<Value>(
  subject: EnumLike<Value>,
  member: NoInfer<Value>,
  options: { readonly wrap: true },
): Value;
/**
 * The member after this one in declaration order, or `undefined` after the last.
 * @example
 * nextMember(Color, Color.Red); // => 'green'
 */
export function nextMember<Value>(
  subject: EnumLike<Value>,
  member: NoInfer<Value>,
  options?: NeighbourOptions,
): Value | undefined;
export function nextMember(subject: unknown, member: unknown, options?: unknown): unknown {
  return neighbour(subject, member, 1, options);
}

/**
 * The member before this one in declaration order. Before the first comes the last.
 * @example
 * previousMember(Color, Color.Red, { wrap: true }); // => 'green'
 */
export function previousMember<Value>(
  subject: EnumLike<Value>,
  member: NoInfer<Value>,
  options: { readonly wrap: true },
): Value;
/**
 * The member before this one in declaration order, or `undefined` before the first.
 * @example
 * previousMember(Color, Color.Green); // => 'red'
 */
export function previousMember<Value>(
  subject: EnumLike<Value>,
  member: NoInfer<Value>,
  options?: NeighbourOptions,
): Value | undefined;
export function previousMember(subject: unknown, member: unknown, options?: unknown): unknown {
  return neighbour(subject, member, -1, options);
}
