import type { PassedGuard } from '../base/brand';
import type { IsExactList } from '../base/exact';
import type { IsSingle } from '../base/literal';

/** An item of the list. A failed check rules the items out only where the types know them all. */
export type OneOf<List extends readonly unknown[]> = List[number] &
  ([IsSingle<List>, IsExactList<List>] extends [true, true] ? unknown : PassedGuard);
