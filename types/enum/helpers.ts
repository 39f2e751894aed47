import type { GuardHelpers } from './guards';
import type { MemberHelpers } from './member-helpers';
import type { RowHelpers } from './row-helpers';
import type { ValueHelpers } from './value-helpers';

/**
 * Each family is a class of getters, because the compiler then knows that they are read-only and
 * that a spread leaves them out. A getter's type is worked out only when its helper is used.
 * A hover prints the class with its type arguments, so each family is given only what it needs.
 */
export type EnumHelpers<Definition, Values, Options, Member> = MemberHelpers<Member> &
  GuardHelpers<Values, Options> &
  ValueHelpers<Values, Options, Member> &
  RowHelpers<Definition, Options, Member>;

export type HelperName = keyof EnumHelpers<never, never, never, never> & string;
