import type { Primitive } from './model';

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isPrimitive = (value: unknown): value is Primitive =>
  isText(value) || Number.isFinite(value);

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** An object literal from any realm, or an object without a prototype. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** An object that can be iterated. A string can be too, but it is one input and no list. */
export const isIterable = (value: unknown): value is Iterable<unknown> =>
  !isText(value) && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';

/** Whether the text is a number's own spelling: `'1'`, but not `'01'`, `'1.0'` or `''`. */
export const isNumeral = (text: string): boolean => `${+text}` === text;
