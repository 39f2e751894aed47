import { isPrimitive, isText } from '../core/base/kinds';

/** The option `name`, or else `brand`. */
export type EnumName = string | undefined;

const TEXT_WIDTH = 40;

/** Any value, short and escaped. An object is shown by its type, so none of its code runs. */
export const show = (value: unknown): unknown =>
  isText(value)
    ? JSON.stringify(value.length > TEXT_WIDTH ? value.slice(0, TEXT_WIDTH) + '...' : value)
    : isPrimitive(value) || !value
      ? value
      : typeof value;

/** The sentence that every message is. */
export const messageOf = (name: EnumName, what: unknown): string =>
  `Invalid ${name ?? 'value'}: got ${what}.`;
