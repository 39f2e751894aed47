import type { EnumLike } from '../../types/base/enum-like';
import { requireEnum } from '../core/definition/require-enum';

/**
 * Orders members by declaration: negative when `left` comes first, zero when they are the same.
 * @example
 * [Color.Green, Color.Red].sort(comparator(Color)); // => ['red', 'green']
 */
/* @__NO_SIDE_EFFECTS__ */
export function comparator<Value>(subject: EnumLike<Value>): (left: Value, right: Value) => number {
  const { entryOf } = requireEnum<Value>(subject);
  return (left, right) => entryOf(left).ordinal - entryOf(right).ordinal;
}
