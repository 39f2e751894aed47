import { hide } from './hide';
import { isText } from './model';
import type { Fail } from './parse-error';
import { isMiss, type Read } from './parsers';
import { show } from './show';

/** Splits an iterable, and notes in `positions` where each invalid item was. */
export const partition = <Value>(
  inputs: unknown,
  read: Read<Value>,
  fail: Fail,
  positions: number[] = [],
): { valid: Value[]; invalid: unknown[] } => {
  const valid: Value[] = [];
  const invalid: unknown[] = [];
  let position = 0;
  try {
    // A string is iterable, but it is one input and no list.
    if (isText(inputs)) throw Error();
    for (const input of inputs as Iterable<unknown>) {
      const result = read(input);
      if (isMiss(result)) {
        positions.push(position);
        invalid.push(input);
      } else {
        valid.push(result);
      }
      // Gives up on an endless iterator before it exhausts memory.
      if (++position > 1e7) throw Error();
    }
  } catch (cause) {
    throw hide(fail(inputs, `${show(inputs)}; expected a list.`), { cause });
  }
  return { valid, invalid };
};
