import { refuse } from './definition-error';
import { isRecord } from './model';

/** Refuses any of `given` that is no key. */
export function checkKnownKeys(given: readonly unknown[], keys: Iterable<string>): void {
  const known = new Set<unknown>(keys);
  const unknown = given.filter((key) => !known.has(key));
  if (unknown.length) refuse('Unknown key', ...unknown);
}

/** Refuses a table that lacks one of the `required` keys, or has one that is not `allowed`. */
export function checkTable(
  table: unknown,
  required: readonly string[],
  allowed: readonly string[] = required,
): asserts table is Record<string, unknown> {
  if (!isRecord(table)) refuse('Expected a record by key', table);
  const missing = required.filter((key) => !Object.hasOwn(table, key));
  if (missing.length) refuse('Missing key', ...missing);
  checkKnownKeys(Object.keys(table), allowed);
}
