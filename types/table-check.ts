import type { AreLiterals, AsText } from './literal';
import type { Gate, Listed, Verdict } from './problem';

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

type Judge<Given, Keys, RequiredKeys> = Given extends unknown
  ? Verdict<TableProblem<Given, Keys, RequiredKeys, ''>>
  : never;

export type CheckedTable<Given, Keys, RequiredKeys, Noun extends string> =
  | (Given & Gate<Judge<Given, Keys, RequiredKeys>>)
  | NoInfer<TableProblem<Given, Keys, RequiredKeys, Noun>>;
