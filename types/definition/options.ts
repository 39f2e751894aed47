import type { Empty } from '../base/literal';
import type { ParseIssue } from '../base/parse-result';
import type { RowProperty } from './properties';
import type { KeyOf } from './values';

/** Completes to `Names` and accepts any string, so that options can be held in a variable. */
type Suggest<Names> = Names | (string & Empty);

/** A number is never a key. It is admitted at first, so that it gets our message. */
type SuggestKey<Definition> = Suggest<KeyOf<Definition>> | number;

export type EnumOptions<Definition> = {
  /** Makes members nominal: a bare value is no member. Also the default for `name`. */
  readonly brand?: string | undefined;
  /** Names the enum in errors and JSON Schema. */
  readonly name?: string | undefined;
  /** Row properties to look members up by: `['dial']` adds `byDial`. Each item of a list counts. */
  readonly lookups?: readonly Suggest<RowProperty<Definition>>[] | undefined;
  /** The key that a miss gives in `by…`, `fromKey`, `entryBy` and one-argument `parseOr`. */
  readonly default?: SuggestKey<Definition> | undefined;
  /** Further spellings accepted as input, each naming a key. */
  readonly aliases?: { readonly [spelling: string]: SuggestKey<Definition> } | undefined;
  /** Lets several keys share a value, or rows a lookup's value. The first is canonical. */
  readonly allowDuplicates?: boolean | undefined;
  /** Reads input in any letter case. */
  readonly ignoreCase?: boolean | undefined;
  /** Ignores white space, zero-width characters and direction marks around the input. */
  readonly trim?: boolean | undefined;
  /** Ignores hyphens, dashes, `_` and white space, except within a number. */
  readonly ignoreSeparators?: boolean | undefined;
  /** Reads `'404'` as `404`. */
  readonly numericStrings?: boolean | undefined;
  /** Accepts a key where a value is. */
  readonly acceptKeys?: boolean | undefined;
  /** Your own text for a miss, or a function that makes it. */
  readonly message?: string | ((issue: ParseIssue) => string) | undefined;
};

/** An option's type, or `undefined` where it is not given. */
export type OptionOf<Options, Name extends string> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : undefined
  : never;

type Tolerance =
  'aliases' | 'ignoreCase' | 'trim' | 'ignoreSeparators' | 'numericStrings' | 'acceptKeys';

/** Whether input other than a declared value may be accepted. */
export type IsTolerant<Options> = [OptionOf<Options, Tolerance>] extends [false | undefined]
  ? false
  : true;

/** The names in `lookups`. */
export type LookupOf<Options> = ItemOf<OptionOf<Options, 'lookups'>>;

type ItemOf<List> = List extends readonly (infer Item extends string)[] ? Item : never;

export type LookupName<Property extends string> = `by${Capitalize<Property>}`;

/** The `by…` helpers that every enum has. */
export type BuiltInLookupName = LookupName<'value' | 'ordinal'>;
