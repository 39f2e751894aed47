import type { PassedGuard } from '../base/brand';
import type { AreLiterals } from '../base/literal';
import type { TableOf } from '../definition/table';
import type { IsExact, KeyOf } from '../definition/values';

/** What `has` proves. Only where the types know every member does a failure prove something too. */
export type GuardedMember<Definition, Member> =
  IsExact<Definition> extends true ? Member : Member & PassedGuard;

type HasExactKeys<Table> = [Table] extends [Record<keyof Table, unknown>]
  ? AreLiterals<keyof Table>
  : false;

/** What `hasKey` proves. */
export type GuardedKey<Definition> =
  HasExactKeys<TableOf<Definition>> extends true
    ? KeyOf<Definition>
    : KeyOf<Definition> & PassedGuard;
