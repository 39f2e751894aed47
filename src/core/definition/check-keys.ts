import { isRecord } from '../base/kinds';
import { refuse } from '../errors/definition-error';
import { showArgument, showList } from '../errors/show';

/** Refuses any of `given` that is no key. */
export function checkKnownKeys(given: readonly unknown[], keys: Iterable<string>): void {
  const known = new Set<unknown>(keys);
  const unknown = given.filter((key) => !known.has(key));
  if (unknown.length) {
    refuse(`There is no key ${showList(unknown)}: remove it, or check its spelling.`);
  }
}

/** Refuses a table that lacks one of the `required` keys, or has one that is not `allowed`. */
export function checkTable(
  table: unknown,
  required: readonly string[],
  allowed: readonly string[] = required,
): asserts table is Record<string, unknown> {
  if (!isRecord(table)) refuse(`Expected a record by key, but got ${showArgument(table)}.`);
  const missing = required.filter((key) => !Object.hasOwn(table, key));
  if (missing.length) refuse(`The table lacks ${showList(missing)}: add every key.`);
  checkKnownKeys(Object.keys(table), allowed);
}
