import type { Storable, StoredValues } from '../../types/features/stored';
import { isNumeral } from '../core/base/kinds';
import type { Primitive } from '../core/base/model';
import { asJson, readSubject } from './subject';

/**
 * For each key, its value and then its aliases, as plain JSON. Use it in a `WHERE … IN`, or commit it for `breakingChanges`.
 * @example
 * const Bill = defineEnum({ Open: 'open', Paid: 'settled' }, { aliases: { paid: 'Paid' } });
 * storedValues(Bill); // => { Open: ['open'], Paid: ['settled', 'paid'] }
 */
export function storedValues<Subject extends Storable>(subject: Subject): StoredValues<Subject>;
/* @__NO_SIDE_EFFECTS__ */
export function storedValues(subject: unknown): Record<string, Primitive[]> {
  const { members, aliases } = readSubject(subject);
  // By value, because keys that share a value also share what is stored.
  const spellings = new Map(Object.values(members).map((each) => [each, new Set([asJson(each)])]));
  for (const [alias, key] of Object.entries(aliases)) {
    const value = members[key as string]!;
    const isNumber = isNumeral(alias) && typeof value === 'number';
    // SQL would take it for the number that another member has, and so find that member's rows.
    if (isNumeral(alias) && spellings.has(+alias)) continue;
    spellings.get(value)!.add(isNumber ? +alias : alias);
  }
  return Object.fromEntries(
    Object.entries(members).map(([key, value]) => [key, [...spellings.get(value)!]]),
  );
}
