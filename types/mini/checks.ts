import type { IsAny, Primitive } from '../base/literal';
import type { Accept, AcceptWhole, Listed } from '../base/problem';
import type { PropertyOf } from '../base/property';
import type { DefinitionProblem } from '../checks/definition';
import type { OptionsLike } from '../checks/options';
import type { MiniOptions } from './enum';

type NotOnlyValues =
  "define-enum/mini takes only strings and numbers as members: for rows, import 'define-enum'";
type AlreadyAnEnum =
  "define-enum/mini does not take an enum: pass its members, or import 'define-enum'";
type NoSuchOption<Name> = `define-enum/mini has no option ${Listed<Name>}: import 'define-enum'`;

type Contents<Definition> = Definition extends readonly unknown[]
  ? Definition[number]
  : Definition[keyof Definition];

/** First refuses the definitions that only `define-enum` takes, and then runs the usual checks. */
type MiniDefinitionProblem<Definition, Options> =
  IsAny<Definition> extends true
    ? never
    : [Definition] extends [{ readonly hasKey: (input: never) => unknown }]
      ? AlreadyAnEnum
      : [Contents<Definition>] extends [Primitive | undefined]
        ? DefinitionProblem<Definition, PropertyOf<Options, 'allowDuplicates'>>
        : NotOnlyValues;

export type CheckedMiniDefinition<Definition, Options> = AcceptWhole<
  Definition,
  MiniDefinitionProblem<Definition, Options>
>;

export type CheckedMiniOptions<Options> = Accept<
  OptionsLike<Options, MiniOptions>,
  NoSuchOption<Exclude<keyof Options, keyof MiniOptions>>
>;
