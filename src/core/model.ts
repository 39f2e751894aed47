import type { Primitive } from '../../types/literal';
import type { EnumOptions } from '../../types/options';

export type { Primitive };

/** One key of a definition in any form, with its row's further properties. */
export interface Member {
  readonly key: string;
  readonly value: Primitive;
  readonly [property: string]: unknown;
}

export interface Entry extends Member {
  readonly ordinal: number;
}

export type Options = EnumOptions<object>;

/** What an enum was built from, and so all that is needed to derive another. */
export type Source = readonly [members: readonly Member[], options: Options];

/** A way to write a member, and the member that it names. */
export type Spelling = readonly [spelling: unknown, entry: Entry];

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isPrimitive = (value: unknown): value is Primitive =>
  isText(value) || Number.isFinite(value);

/** An object literal from any realm, or an object without a prototype. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Whether the text is a number's own spelling: `'1'`, but not `'01'`, `'1.0'` or `''`. */
export const isNumeral = (text: string): boolean => `${+text}` === text;

/** The `name` option, which defaults to the brand. */
export const nameOf = (options: Options): string | undefined => options.name ?? options.brand;
