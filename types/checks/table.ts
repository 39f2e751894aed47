import type { AreLiterals, AsText, NotCallable } from '../base/literal';
import type { LastOf, Listed, OrElse } from '../base/problem';
import type { KeyAdvice } from './value-for-key';

export type UnknownKey<Key, Fix extends string> = `There is no key ${Listed<Key>}: ${Fix}`;
type ComputedKey<Example> =
  `Write each key by its name, such as ${Listed<Example>}, and compute none`;
type MissingKey<Key, Noun extends string> = `${Listed<Key>} must have a ${Noun} too: add one`;

type CertainKeys<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? undefined extends Given[Key]
    ? unknown extends Given[Key]
      ? Key
      : never
    : Key
  : never;

type UnknownKeyProblem<Unknown, Members> =
  AreLiterals<Unknown> extends true
    ? UnknownKey<Unknown, OrElse<KeyAdvice<Members, Unknown>, 'remove it, or check its spelling'>>
    : ComputedKey<LastOf<keyof Members>>;

type ProblemWith<Unknown, Missing, Noun extends string, Members> = [Unknown] extends [never]
  ? [Missing] extends [never]
    ? never
    : MissingKey<Missing, Noun>
  : UnknownKeyProblem<Unknown, Members>;

/** What is wrong with a table that is written by the keys of `Members`, or `never`. `Noun` names its cells. */
export type TableProblem<Given, Members, RequiredKeys, Noun extends string> = Given extends (
  ...args: never
) => unknown
  ? never
  : ProblemWith<
      Exclude<AsText<keyof Given>, AsText<keyof Members>>,
      AreLiterals<RequiredKeys> extends true
        ? Exclude<RequiredKeys, AsText<CertainKeys<Given>>>
        : never,
      Noun,
      Members
    >;

/**
 * Unlike `Partial` alone, it admits a table without any right key, which then gets our message.
 * The first half is there for TypeScript 5.4, which widens the cells under an intersection.
 */
export type SomeOf<Table> = Partial<Table> | (Partial<Table> & NotCallable);

/**
 * Always `Result`. As a return type it lets the compiler infer `Expected` from where the call stands,
 * so that a cell such as `{ type: 'stop' }` is read as that place wants it.
 */
export type Expecting<Expected, Result> = [Expected] extends [unknown] ? Result : Expected;
