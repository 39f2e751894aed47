/** A property to be: a row, or anything else with a key and a value. */
export interface Keyed {
  readonly key: string;
  readonly value: unknown;
}

/**
 * A plain object with these properties. It is filled while it has no prototype, so `__proto__` is
 * a plain key, and V8 fills a hash table where it would otherwise make a shape for each key.
 */
export function recordOf(properties: readonly Keyed[]): object {
  const record = Object.create(null);
  for (const { key, value } of properties) record[key] = value;
  return Object.setPrototypeOf(record, Object.prototype);
}
