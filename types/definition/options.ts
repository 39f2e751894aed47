import type { Empty } from '../base/literal';
import type { ParseIssue } from '../base/parse-result';
import type { PropertyOf } from '../base/property';
import type { RowProperty } from './properties';
import type { KeyOf } from './values';

/** The editor offers `Names`, but any string fits, so that options can be held in a variable. */
type Suggest<Names> = Names | (string & Empty);

/** A number is never a key. It fits here only so that the mistake gets our message. */
type SuggestKey<Definition> = Suggest<KeyOf<Definition>> | number;

/** @example EnumOptions<['a']>['trim'] // boolean | undefined */
export type EnumOptions<Definition> = {
  /**
   * Brands the members, so that a bare value does not fit their type. It is also the default for
   * `name`.
   */
  readonly brand?: string | undefined;
  /** Names the enum in errors and JSON Schema. */
  readonly name?: string | undefined;
  /**
   * Row properties to look members up by: `['dial']` adds `byDial`. If a row holds a list there,
   * each item finds that row.
   */
  readonly lookups?: readonly Suggest<RowProperty<Definition>>[] | undefined;
  /**
   * The key of the member to use when nothing matches in `by…`, `fromKey`, `entryBy`, or a
   * `parseOr` without a fallback.
   */
  readonly default?: SuggestKey<Definition> | undefined;
  /** Other spellings to accept as input. Each maps to a member's key. */
  readonly aliases?: { readonly [spelling: string]: SuggestKey<Definition> } | undefined;
  /**
   * Lets several keys share a value, or several rows share a lookup's value. A lookup finds the
   * first of them.
   */
  readonly allowDuplicates?: boolean | undefined;
  /** Reads input in any letter case. */
  readonly ignoreCase?: boolean | undefined;
  /** Ignores white space, zero-width characters and direction marks around the input. */
  readonly trim?: boolean | undefined;
  /** Ignores hyphens, dashes, `_` and white space, except within a number. */
  readonly ignoreSeparators?: boolean | undefined;
  /** Reads `'404'` as `404`. */
  readonly numericStrings?: boolean | undefined;
  /** Accepts a member's key in place of its value. */
  readonly acceptKeys?: boolean | undefined;
  /** Your own error message for a refused input, or a function that makes one. */
  readonly message?: string | ((issue: ParseIssue) => string) | undefined;
};

type Tolerance =
  'aliases' | 'ignoreCase' | 'trim' | 'ignoreSeparators' | 'numericStrings' | 'acceptKeys';

/**
 * Whether the enum may accept an input that is not exactly a declared value.
 * @example IsTolerant<{ trim: boolean }> // true
 * @example IsTolerant<{ trim: false; name: 'Size' }> // false
 */
export type IsTolerant<Options> = [PropertyOf<Options, Tolerance>] extends [false | undefined]
  ? false
  : true;

type NamesIn<List> = List extends readonly (infer Name extends string)[] ? Name : never;

/**
 * The properties that `lookups` names.
 * @example LookupOf<{ lookups: ['dial', 'iso'] }> // 'dial' | 'iso'
 */
export type LookupOf<Options> = NamesIn<PropertyOf<Options, 'lookups'>>;

/** @example LookupName<'dial'> // 'byDial' */
export type LookupName<Property extends string> = `by${Capitalize<Property>}`;
