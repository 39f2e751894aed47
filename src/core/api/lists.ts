import type { Catalog } from '../definition/catalog';
import type { Owner } from '../errors/miss';

/** Like `Object.fromEntries`, in a fraction of the time. Without a prototype, `__proto__` is a plain key. */
function recordOf(members: Catalog['members']): object {
  const record = Object.create(null);
  for (const [key, value] of members) record[key] = value;
  return Object.setPrototypeOf(record, Object.prototype);
}

/** The members, in each form that can be listed. */
export const listHelpers = ({ entries, values, members }: Catalog, owner: Owner): object => ({
  values: owner.expected,
  keys: Object.freeze(entries.map((entry) => entry.key)),
  entries: Object.freeze(entries),
  members: Object.freeze(recordOf(members)),
  [Symbol.iterator]: () => values.values(),
});
