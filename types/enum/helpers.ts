import type { GuardHelpers } from './guards';
import type { MemberHelpers } from './member-helpers';
import type { RowHelpers } from './row-helpers';
import type { ValueHelpers } from './value-helpers';

/**
 * The types of the helpers. They are getters of a class, so the compiler knows that they are
 * read-only and that a spread leaves them out. It also works out a getter's type only when the
 * getter is used. They are split into several classes, because a hover prints its class's type
 * arguments.
 */
export type EnumHelpers<Definition, Values, Options, Member> = MemberHelpers<Member> &
  GuardHelpers<Values, Options> &
  ValueHelpers<Values, Options, Member> &
  RowHelpers<Definition, Options, Member>;

export type HelperName = keyof EnumHelpers<never, never, never, never> & string;
