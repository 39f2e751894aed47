import type { NotBranded, Unbranded } from '../base/brand';
import type { AsText } from '../base/literal';
import type { PropertyOf } from '../base/property';
import type { Standard } from '../base/standard';
import type { IsTolerant } from '../definition/options';
import type { SourceTypes } from '../definition/source';
import type { DeclaredValue } from '../definition/values';

type BareValues<Values> =
  // Short way: strings without a brand can all be converted in one step.
  [Values] extends [string & NotBranded] ? AsText<Values> : Unbranded<Values>;

/** The numbers that aliases spell, such as `7` for `{ 7: 'Fast' }` or `{ '7': 'Fast' }`. */
type NumberAlias<Aliases> = Aliases extends object
  ? AsText<keyof Aliases> extends infer Alias
    ? Alias extends `${infer Spelt extends number}`
      ? Spelt
      : never
    : never
  : never;

type InputOf<Definition, Options> =
  | BareValues<DeclaredValue<Definition>>
  | (IsTolerant<Options> extends true
      ? string | NumberAlias<PropertyOf<Options, 'aliases'>>
      : never);

/**
 * This repeats the properties of `Standard`, so that reading `source` does not compute the input
 * type.
 */
export type EnumStandard<Definition, Options, Member> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: Standard<never, Member>['validate'];
  readonly jsonSchema: Standard<never, never>['jsonSchema'];
  readonly types?: Standard<InputOf<Definition, Options>, Member>['types'];
  /** For this library's own functions. */
  readonly source: SourceTypes<Definition, Options>;
};
