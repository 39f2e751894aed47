import type { ParseIssue } from '../../types/options';

export type Primitive = string | number;

/** One key of a definition in any form, with its row's further properties. */
export interface Member {
  readonly key: string;
  readonly value: Primitive;
  readonly [property: string]: unknown;
}

export interface Entry extends Member {
  readonly ordinal: number;
}

export interface Options {
  readonly brand?: string | undefined;
  readonly name?: string | undefined;
  readonly lookups?: readonly string[] | undefined;
  readonly default?: string | undefined;
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  readonly allowDuplicates?: boolean | undefined;
  readonly ignoreCase?: boolean | undefined;
  readonly trim?: boolean | undefined;
  readonly ignoreSeparators?: boolean | undefined;
  readonly numericStrings?: boolean | undefined;
  readonly acceptKeys?: boolean | undefined;
  readonly message?: ((issue: ParseIssue) => string) | undefined;
}

/** What an enum was built from, and so all that is needed to derive another. */
export interface Source {
  readonly members: readonly Member[];
  readonly options: Options;
}

/** A way to write a member, and the member that it names. */
export type Spelling = readonly [spelling: unknown, entry: Entry];

/** The `name` option, which defaults to the brand. */
export const nameOf = (options: Options): string | undefined => options.name ?? options.brand;
