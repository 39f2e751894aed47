import { isIterable } from '../base/kinds';
import type { Primitive } from '../base/model';
import { errorOf, missOf, type Miss, type Owner } from '../errors/miss';
import { LIST_LENGTH, showList, showRow } from '../errors/show';
import type { Explain } from '../lookup/explain';
import { isRejection, type Read } from '../lookup/reader';

/** Gives up on an endless iterator before it exhausts memory. */
const MOST_ITEMS = 10_000_000;

type KeepInvalid = (input: unknown, position: number) => void;

/** The members among the items, or why the list as a whole could not be read. */
function readBatch(
  inputs: unknown,
  read: Read<Primitive>,
  owner: Owner,
  keepInvalid: KeepInvalid,
): Primitive[] | Miss {
  const valid: Primitive[] = [];
  let position = 0;
  try {
    if (!isIterable(inputs)) return missOf(owner, inputs, 'expected a list');
    for (const input of inputs) {
      if (position === MOST_ITEMS) {
        return missOf(owner, inputs, 'it has over ten million items: read it in parts');
      }
      const result = read(input);
      if (isRejection(result)) keepInvalid(input, position);
      else valid.push(result);
      position++;
    }
    return valid;
  } catch (cause) {
    const reason = `reading it threw at index ${position}: see this error's cause`;
    return { ...missOf(owner, inputs, reason), cause };
  }
}

/** The parsers for many inputs at once. */
export function batchHelpers(read: Read<Primitive>, explain: Explain, owner: Owner): object {
  function requireBatch(inputs: unknown, keepInvalid: KeepInvalid): Primitive[] {
    const valid = readBatch(inputs, read, owner, keepInvalid);
    if (Array.isArray(valid)) return valid;
    throw errorOf(valid);
  }

  return {
    parseAll(inputs: unknown) {
      // Only the items that a message has room for are kept. The rest are counted.
      const invalid: [input: unknown, position: number][] = [];
      let count = 0;
      const valid = requireBatch(inputs, (input, position) => {
        if (count++ < LIST_LENGTH) invalid.push([input, position]);
      });
      if (!count) return valid;
      const shown = showList(invalid, ([input, at]) => showRow(input, at), count);
      throw errorOf(explain(invalid[0]![0], shown));
    },

    partition(inputs: unknown) {
      const invalid: unknown[] = [];
      return { valid: requireBatch(inputs, (input) => invalid.push(input)), invalid };
    },
  };
}
