import { isRecord } from '../base/kinds';
import type { Keyed } from '../base/record-of';
import { refuse } from '../errors/definition-error';
import { show, showArgument, showList } from '../errors/show';

/** How to mend something that is no key, if it is a member's value. A table has it as text. */
function keyInPlaceOf(given: unknown, rows: readonly Keyed[]): string | undefined {
  const meant = rows.find(({ value }) => value === given || `${value}` === given);
  return meant && `write the key ${show(meant.key)} in place of the value ${show(meant.value)}`;
}

/** Refuses any of `given` that is no key. */
export function checkKnownKeys(given: readonly unknown[], rows: readonly Keyed[]): void {
  const known = new Set<unknown>(rows.map(({ key }) => key));
  const unknown = given.filter((key) => !known.has(key));
  if (!unknown.length) return;
  const fix = keyInPlaceOf(unknown[0], rows) ?? 'remove it, or check its spelling';
  refuse(`There is no key ${showList(unknown)}: ${fix}.`);
}

/** Refuses a table that lacks one of the `required` keys, or has one that no row has. */
export function checkTable(
  table: unknown,
  rows: readonly Keyed[],
  required: readonly string[] = rows.map(({ key }) => key),
): asserts table is Record<string, unknown> {
  if (!isRecord(table)) refuse(`Expected a record by key, but got ${showArgument(table)}.`);
  // First, because a table that is written by value lacks every key too.
  checkKnownKeys(Object.keys(table), rows);
  const missing = required.filter((key) => !Object.hasOwn(table, key));
  if (missing.length) refuse(`The table lacks ${showList(missing)}: add every key.`);
}
