import type { PassedGuard } from '../base/brand';
import type { AreLiterals } from '../base/literal';
import type { MemberOf } from '../definition/members';
import type { TableOf } from '../definition/table';
import type { IsExact, KeyOf } from '../definition/values';

/** What `has` narrows to. A failed check rules the members out only if the types know them all. */
type GuardedMember<Definition, Member> =
  IsExact<Definition> extends true ? Member : Member & PassedGuard;

type HasExactKeys<Table> = [Table] extends [Record<keyof Table, unknown>]
  ? AreLiterals<keyof Table>
  : false;

/** What `hasKey` narrows to. A failed check rules the keys out only if the types know them all. */
type GuardedKey<Definition> =
  HasExactKeys<TableOf<Definition>> extends true
    ? KeyOf<Definition>
    : KeyOf<Definition> & PassedGuard;

export declare class GuardHelpers<Definition, Options> {
  /**
   * Whether the input is exactly a member. Aliases and options such as `ignoreCase` do not apply.
   * @example
   * ['red', 'RED'].filter(Color.has); // => ['red']
   */
  get has(): (input: unknown) => input is GuardedMember<Definition, MemberOf<Definition, Options>>;
  /**
   * Whether the input is exactly a key.
   * @example
   * Color.hasKey('Red'); // => true
   */
  get hasKey(): (input: unknown) => input is GuardedKey<Definition>;
}
