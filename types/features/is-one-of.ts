import type { PassedGuard } from '../base/brand';
import type { IsSingle } from '../base/literal';
import type { IsTuple } from '../definition/table';

/** An item of the list. A failed check rules the items out only where the types know them all. */
export type OneOf<List extends readonly unknown[]> = List[number] &
  ([IsSingle<List>, IsTuple<List>] extends [true, true] ? unknown : PassedGuard);
