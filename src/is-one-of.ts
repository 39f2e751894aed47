import type { Primitive } from '../types/base/literal';
import type { OneOf } from '../types/features/is-one-of';

/**
 * Whether a member is in a list. It stands in for `list.includes(member)`, and narrows.
 * @example
 * const color = Color.parse('red');
 * isOneOf(color, [Color.Red]); // => true
 */
export function isOneOf<Member, const List extends readonly (Member & Primitive)[]>(
  member: Member,
  list: List,
): member is OneOf<List> {
  return list.includes(member as Member & Primitive);
}
