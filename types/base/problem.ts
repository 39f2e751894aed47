import type { Unbranded } from './brand';
import type { AsText } from './literal';

/** One of a union, so that a message can name one example. */
export type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/** A value as a message shows it. */
export type Shown<Value> = Value extends string
  ? `'${Unbranded<Value>}'`
  : AsText<Unbranded<Value>>;

type Series<Names, Room, Last = LastOf<Names>> = [Names] extends [Last]
  ? `'${AsText<Last>}'`
  : Room extends [1, ...infer Rest]
    ? `${Series<Exclude<Names, Last>, Rest>}, '${AsText<Last>}'`
    : `…, '${AsText<Last>}'`;

/** Up to four names as one phrase. */
export type Listed<Names, Last = LastOf<Names>> = [Names] extends [Last]
  ? `'${AsText<Last>}'`
  : `${Series<Exclude<Names, Last>, [1, 1]>} and '${AsText<Last>}'`;

/** The first step that found a problem, so that one mistake gives one message. */
export type OrElse<Problem, Next> = [Problem] extends [never] ? Next : Problem;

type Verdicts = { fine: unknown };

type Verdict<Problem> = [Problem] extends [never] ? 'fine' : never;

/**
 * A parameter that takes `Given` when there is no problem, and is otherwise the problem's text for
 * the compiler to print. In generic code the verdict stays open, and the compiler then indexes by
 * all that it could be, which is 'fine' alone: the call compiles, and the run time checks it.
 */
export type Accept<Given, Problem> = (Given & Verdicts[Verdict<Problem>]) | NoInfer<Problem>;

/**
 * `Accept` for an argument that may be a choice. Into a union the compiler infers each alternative
 * alone and keeps one, whereas the branch that is never taken gives it the whole.
 */
export type AcceptWhole<Given, Problem> = keyof Given extends unknown
  ? Accept<NoInfer<Given>, Problem>
  : Given;
