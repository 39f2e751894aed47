import type { AreLiterals, AsText } from '../base/literal';
import type { Accept, Listed } from '../base/problem';

type UnknownKey<Key> = `There is no key ${Listed<Key>}: remove it, or check its spelling`;
type MissingKey<Key, Noun extends string> = `${Listed<Key>} must have a ${Noun} too: add one`;

type CertainKeys<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? undefined extends Given[Key]
    ? unknown extends Given[Key]
      ? Key
      : never
    : Key
  : never;

type ProblemWith<Unknown, Missing, Noun extends string> = [Unknown] extends [never]
  ? [Missing] extends [never]
    ? never
    : MissingKey<Missing, Noun>
  : UnknownKey<Unknown>;

/** What is wrong with a table that is written by key, or `never`. `Noun` names its cells. */
export type TableProblem<Given, Keys, RequiredKeys, Noun extends string> = Given extends (
  ...args: never
) => unknown
  ? never
  : ProblemWith<
      Exclude<AsText<keyof Given>, Keys>,
      AreLiterals<RequiredKeys> extends true
        ? Exclude<RequiredKeys, AsText<CertainKeys<Given>>>
        : never,
      Noun
    >;

export type CheckedTable<Given, Keys, RequiredKeys, Noun extends string> = Accept<
  Given,
  TableProblem<Given, Keys, RequiredKeys, Noun>
>;

/**
 * Always `Result`. As a return type it lets the compiler infer `Expected` from where the call stands,
 * so that a cell such as `{ type: 'stop' }` is read as that place wants it.
 */
export type Expecting<Expected, Result> = [Expected] extends [unknown] ? Result : Expected;
