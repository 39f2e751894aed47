import type { PassedGuard } from '../base/brand';
import type { IsTuple } from '../base/exact';
import type { IsSingle } from '../base/literal';

/** An item of the list. A failed check rules the items out only where the types know them all. */
export type OneOf<List extends readonly unknown[]> = List[number] &
  ([IsSingle<List>, IsTuple<List>] extends [true, true] ? unknown : PassedGuard);
