import type { Unbranded } from '../types/base/brand';

/**
 * The same value, typed as its bare literal: for a template key, or a plain union.
 * @example
 * const Size = defineEnum(['s', 'm'], { brand: 'Size' });
 * const plain: 's' | 'm' = unbrand(Size.parse('s'));
 */
export function unbrand<Member extends string | number | bigint | null | undefined>(
  member: Member,
): Unbranded<Member> {
  return member as Unbranded<Member>;
}
