import { recordOf } from '../base/record-of';
import type { Catalog } from '../definition/catalog';
import type { Owner } from '../errors/miss';

/** The members, in each form that can be listed. */
export const listHelpers = ({ entries, values, source }: Catalog, owner: Owner): object => ({
  values: owner.expected,
  keys: Object.freeze(entries.map((entry) => entry.key)),
  entries: Object.freeze(entries),
  members: Object.freeze(recordOf(source.rows)),
  [Symbol.iterator]: () => values.values(),
});
