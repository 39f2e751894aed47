// Checks an object that has one property for each of an enum's keys: the values for `enumMap`, the
// handlers for `match`, or the rows for `withProps`.

import type { AreLiterals, AsText, NotCallable } from '../base/literal';
import type { LastOf, Listed, OrElse } from '../base/problem';
import type { KeyAdvice } from './value-for-key';

/** @example UnknownKey<'Rde', 'remove it'> // "There is no key 'Rde': remove it" */
export type UnknownKey<Key, Fix extends string> = `There is no key ${Listed<Key>}: ${Fix}`;
type ComputedKey<Example> =
  `Write each key by its name, such as ${Listed<Example>}, and compute none`;
type MissingKey<Key, Noun extends string> = `${Listed<Key>} must have a ${Noun} too: add one`;

/** @example FilledKeys<{ A: 1; B?: 2; C: undefined; D: unknown }> // 'A' | 'D' */
type FilledKeys<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? undefined extends Given[Key]
    ? unknown extends Given[Key]
      ? Key
      : never
    : Key
  : never;

type KeysProblem<Unknown, Missing, Noun extends string, Members> = [Unknown] extends [never]
  ? MissingKey<Missing, Noun>
  : AreLiterals<Unknown> extends true
    ? UnknownKey<Unknown, OrElse<KeyAdvice<Members, Unknown>, 'remove it, or check its spelling'>>
    : ComputedKey<LastOf<keyof Members>>;

/**
 * The problem with an object that should have the keys of `Members`. `Noun` is what the message
 * calls one of its values.
 * @example TableProblem<{ A: 0 }, { A: 1; B: 2 }, 'A' | 'B', 'row'>
 * // "'B' must have a row too: add one"
 * @example TableProblem<{ A: 0 }, { A: 1; B: 2 }, never, 'row'> // never
 */
export type TableProblem<Given, Members, RequiredKeys, Noun extends string> = Given extends (
  ...args: never
) => unknown
  ? never
  : KeysProblem<
      Exclude<AsText<keyof Given>, AsText<keyof Members>>,
      AreLiterals<RequiredKeys> extends true
        ? Exclude<RequiredKeys, AsText<FilledKeys<Given>>>
        : never,
      Noun,
      Members
    >;

/**
 * Like `Partial`, but it also admits an object in which every key is wrong, so that our message is
 * shown. The plain `Partial` in the union is for TypeScript 5.4, which widens the values under an
 * intersection.
 * @example { Rde: 1 } extends SomeOf<{ Red: number }> ? true : false // true
 */
export type SomeOf<Table> = Partial<Table> | (Partial<Table> & NotCallable);

/**
 * Always `Result`. As a return type, it lets the compiler infer `Expected` from the type that the
 * caller expects. A value such as `{ type: 'stop' }` then keeps its literal type where the caller
 * needs that.
 * @example Expecting<'wanted', 'result'> // 'result'
 */
export type Expecting<Expected, Result> = [Expected] extends [unknown] ? Result : Expected;
