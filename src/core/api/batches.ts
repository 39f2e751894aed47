import { isIterable } from '../base/kinds';
import type { Primitive } from '../base/model';
import { errorOf, missOf, type Miss, type Owner } from '../errors/miss';
import { show, showList } from '../errors/show';
import type { Explain } from '../lookup/explain';
import { isRejection, type Read } from '../lookup/reader';

/** Gives up on an endless iterator before it exhausts memory. */
const MOST_ITEMS = 10_000_000;

interface Batch {
  readonly valid: Primitive[];
  readonly invalid: unknown[];
  /** Where each invalid item was. */
  readonly positions: number[];
}

/** The items, sorted into members and the rest, or why the list as a whole could not be read. */
function readBatch(inputs: unknown, read: Read<Primitive>, owner: Owner): Batch | Miss {
  const batch: Batch = { valid: [], invalid: [], positions: [] };
  let position = 0;
  try {
    if (!isIterable(inputs)) return missOf(owner, inputs, 'expected a list');
    for (const input of inputs) {
      if (position === MOST_ITEMS) {
        return missOf(owner, inputs, 'it has over ten million items: read it in parts');
      }
      const result = read(input);
      if (isRejection(result)) {
        batch.invalid.push(input);
        batch.positions.push(position);
      } else {
        batch.valid.push(result);
      }
      position++;
    }
    return batch;
  } catch (cause) {
    const reason = `reading it threw at index ${position}: see this error's cause`;
    return { ...missOf(owner, inputs, reason), cause };
  }
}

/** The parsers for many inputs at once. */
export function batchHelpers(read: Read<Primitive>, explain: Explain, owner: Owner): object {
  function requireBatch(inputs: unknown): Batch {
    const batch = readBatch(inputs, read, owner);
    if ('account' in batch) throw errorOf(batch);
    return batch;
  }

  return {
    parseAll(inputs: unknown) {
      const { valid, invalid, positions } = requireBatch(inputs);
      if (!invalid.length) return valid;
      const shown = showList(invalid, (input, at) => `${show(input)} at index ${positions[at]}`);
      throw errorOf(explain(invalid[0], shown));
    },

    partition(inputs: unknown) {
      const { valid, invalid } = requireBatch(inputs);
      return { valid, invalid };
    },
  };
}
