import type { PassedGuard } from '../base/brand';
import type { AreLiterals } from '../base/literal';
import type { IsExact, KeyOf, TableOf } from '../definition/table';
import type { MemberOf } from './members';

type Guarded<Type, Exact> = Exact extends true ? Type : Type & PassedGuard;

type HasExactKeys<Table> = [Table] extends [Record<keyof Table, unknown>]
  ? AreLiterals<keyof Table>
  : false;

export declare class GuardHelpers<Definition, Options> {
  /**
   * Whether the input is exactly a member. No tolerance applies.
   * @example
   * ['red', 'RED'].filter(Color.has); // => ['red']
   */
  get has(): (
    input: unknown,
  ) => input is Guarded<MemberOf<Definition, Options>, IsExact<Definition>>;
  /**
   * Whether the input is exactly a key.
   * @example
   * Color.hasKey('Red'); // => true
   */
  get hasKey(): (
    input: unknown,
  ) => input is Guarded<KeyOf<Definition>, HasExactKeys<TableOf<Definition>>>;
}
