import { isPrimitive, isText } from '../core/base/kinds';

/** Any value, short and escaped. An object is shown by its type, so none of its code runs. */
export const show = (value: unknown): unknown =>
  isText(value)
    ? JSON.stringify(value.length > 40 ? value.slice(0, 40) + '...' : value).replace(
        // What JSON leaves as it is, though it cannot be seen or it steers a terminal.
        /[^\S ]|\p{C}/gu,
        (unseen) => `\\u{${unseen.codePointAt(0)!.toString(16)}}`,
      )
    : isPrimitive(value) || !value
      ? value
      : typeof value;
