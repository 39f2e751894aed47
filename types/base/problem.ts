// A problem is the text of a compile error, or `never` if all is well.

import type { Unbranded } from './brand';
import type { AsText } from './literal';

/**
 * One member of a union, so that a message can name one example. The compiler chooses which.
 * @example ['a' | 'b'] extends [LastOf<'a' | 'b'>] ? 'both' : 'one' // 'one'
 */
export type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/**
 * A value as a message shows it.
 * @example Shown<'a' | 1> // "'a'" | '1'
 */
export type Shown<Value> = Value extends string
  ? `'${Unbranded<Value>}'`
  : AsText<Unbranded<Value>>;

/** Names with commas between them. `Room` has one item for each further name that may be shown. */
type Series<Names, Room, Last = LastOf<Names>> = [Names] extends [Last]
  ? `'${AsText<Last>}'`
  : Room extends [1, ...infer Rest]
    ? `${Series<Exclude<Names, Last>, Rest>}, '${AsText<Last>}'`
    : `…, '${AsText<Last>}'`;

/**
 * Up to four names as one phrase. With no names it is `never`, and so is any template literal that
 * includes it. So a message that lists the wrong names vanishes when there are none.
 * @example Listed<'One' | 'Two'> // "'One' and 'Two'"
 * @example `There is no ${Listed<never>}` // never
 */
export type Listed<Names, Last = LastOf<Names>> = [Names] extends [Last]
  ? `'${AsText<Last>}'`
  : `${Series<Exclude<Names, Last>, [1, 1]>} and '${AsText<Last>}'`;

/**
 * The first problem of two, so that one mistake gives one message.
 * @example OrElse<'first', 'second'> // 'first'
 * @example OrElse<never, 'second'> // 'second'
 */
export type OrElse<Problem, Next> = [Problem] extends [never] ? Next : Problem;

type Verdict<Problem> = [Problem] extends [never] ? 'fine' : never;

/**
 * Indexed by a `Verdict`. In generic code the verdict is unresolved, so the compiler tries each key
 * that it could be. The only key is 'fine', so the call compiles.
 */
type Verdicts = { fine: unknown };

/**
 * The type of a checked parameter. If there is a problem, the parameter's type is the problem's
 * text, and the compiler prints that text. In generic code the call always compiles, and the
 * argument is checked at run time.
 * @example Accept<['a'], never> // ['a']
 * @example Accept<[], 'It is empty'> // 'It is empty'
 */
export type Accept<Given, Problem> = (Given & Verdicts[Verdict<Problem>]) | NoInfer<Problem>;

/**
 * `Accept` for an argument that may be a union, such as `flag ? first : second`. With `Accept`
 * alone the compiler would infer only one alternative. The bare `Given` in the false branch makes
 * it infer both, although that branch is never taken.
 * @example AcceptWhole<'a' | 'b', never> // 'a' | 'b'
 */
export type AcceptWhole<Given, Problem> = keyof Given extends unknown
  ? Accept<NoInfer<Given>, Problem>
  : Given;
