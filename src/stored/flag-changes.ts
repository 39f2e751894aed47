import type { BreakingChange } from '../../types/features/stored';
import { isSingleBit, unionOf } from '../core/base/masks';
import type { Stored } from './read-stored';
import { firstKeys, quote, type Subject } from './subject';

/** The changes of flags, which are stored both as masks and as text that names their keys. */
export function flagChanges({ members, parseOr }: Subject, stored: Stored): BreakingChange[] {
  // By digits, because a Map hashes a long bigint by its lowest bits alone.
  const keysToday = firstKeys(Object.entries(members).map(([key, mask]) => [key, `${mask}`]));
  const singles = unionOf([...stored.values()].map(([mask]) => BigInt(mask)).filter(isSingleBit));

  return [...stored].flatMap(([key, [value]]): BreakingChange | [] => {
    const mask = BigInt(value);
    // A combination of single flags, such as `All`, is stored as those flags and never by its name.
    if (mask !== 0n && !isSingleBit(mask) && (mask & singles) === mask) return [];
    const named = parseOr([key], null);
    if (`${named}` === `${mask}`) return [];

    const flag = `The stored flag ${quote(key)}, with the mask ${value},`;
    const reader = keysToday.get(`${mask}`);
    if (reader === undefined) {
      const message = `${flag} is no longer a flag, so masks or text that hold it are refused or misread. Keep ${quote(key)} at ${value}, or migrate that data first.`;
      return { kind: 'removed', key, value, message };
    }
    if (named !== null || `${stored.get(reader)?.[0] ?? value}` !== `${value}`) {
      const message = `${flag} now reads as ${quote(reader)}, so old masks silently change their meaning. Give each flag the number that it had and a new flag an unused one, or migrate that data first.`;
      return { kind: 'reassigned', key, value, message };
    }
    const message = `${flag} now belongs to the key ${quote(reader)}. If that is another flag, old masks change their meaning: give it an unused number. If it is a new name, stored text still holds the old one: keep ${quote(key)} after it, with allowDuplicates.`;
    return { kind: 'renamed', key, value, message };
  });
}
