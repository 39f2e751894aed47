import type { BreakingChange } from '../../types/features/stored';
import type { Primitive } from '../core/base/model';
import type { Stored } from './read-stored';
import { firstKeys, quote, type Subject } from './subject';

function removed(key: string, value: Primitive, heir: string | undefined): BreakingChange {
  const alias = `aliases: { ${quote(value)}: ${heir === undefined ? '…' : quote(heir)} }`;
  const fix =
    heir === undefined
      ? `Keep the member, or hand its value to another with ${alias}`
      : `Add ${alias}`;
  const message = `The stored value ${quote(value)} of ${quote(key)} no longer reads, so data that holds it is refused or missed. ${fix}, or migrate that data first.`;
  return { kind: 'removed', key, value, message };
}

function reassigned(key: string, value: Primitive, reader: string): BreakingChange {
  const message = `The stored value ${quote(value)} of ${quote(key)} now reads as ${quote(reader)}, so old data silently changes its meaning. Give each member the value that it had and a new member an unused one, or migrate that data first.`;
  return { kind: 'reassigned', key, value, message };
}

function renamed(key: string, value: Primitive, reader: string): BreakingChange {
  const message = `The stored value ${quote(value)} of ${quote(key)} now belongs to the key ${quote(reader)}. If that is another member, old data changes its meaning: give it an unused value. If it is a new name, stored maps still hold the old one: migrate them, and rename the key in the stored values.`;
  return { kind: 'renamed', key, value, message };
}

/** The changes of an enum, or of the tags of variants. */
export function valueChanges(
  { members, parseOr, aliases }: Subject,
  stored: Stored,
): BreakingChange[] {
  const keysToday = firstKeys(Object.entries(members));
  const keysThen = firstKeys(Array.from(stored, ([key, [value]]) => [key, value]));
  const keyReading = (value: Primitive): string | undefined => keysToday.get(parseOr(value, null));
  const isAlias = (value: Primitive): boolean =>
    parseOr(value, null) !== value && Object.hasOwn(aliases, value);

  /** What became of a key that is gone, although its value still reads. */
  function takeover(key: string, value: Primitive, reader: string): BreakingChange[] {
    if (isAlias(value)) return [];
    const readerThen = stored.get(reader)?.[0];
    if (readerThen !== undefined && readerThen !== value) return [reassigned(key, value, reader)];
    // A map's JSON names only the first of the keys that share a value.
    return keysThen.get(value) === key ? [renamed(key, value, reader)] : [];
  }

  return [...stored].flatMap(([key, values]) => {
    const isKept = Object.hasOwn(members, key);
    // The member that all of this key's values must still read as.
    let heir = isKept ? keysToday.get(members[key]) : undefined;
    return values.flatMap((value) => {
      const reader = keyReading(value);
      if (reader === undefined) return removed(key, value, heir);
      if (heir !== undefined && reader !== heir) return reassigned(key, value, reader);
      // A new key that stands before this one takes its place in a map's JSON.
      const isDisplaced = isKept && keysThen.get(value) === key && !stored.has(reader);
      if (heir !== undefined) return isDisplaced ? renamed(key, value, reader) : [];
      heir = reader;
      return takeover(key, value, reader);
    });
  });
}
