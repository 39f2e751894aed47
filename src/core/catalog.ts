import { refuse } from './definition-error';
import type { Entry, Options, Source, Spelling } from './model';
import { show } from './show';

/** A checked definition with its exact indexes. */
export interface Catalog {
  /** The canonical entries, in declaration order. */
  readonly entries: readonly Entry[];
  readonly byValue: ReadonlyMap<unknown, Entry>;
  /** Holds the keys that share an earlier key's value too. */
  readonly byKey: ReadonlyMap<unknown, Entry>;
  readonly aliases: readonly Spelling[];
  readonly defaultEntry: Entry | undefined;
}

const refuseShared = (options: Options, first: Entry, second: Entry, property: string): never =>
  refuse(
    options,
    `${show(first.key)} and ${show(second.key)} share the ${property} ${show(first[property])}` +
      (property === 'value' ? '; change one or set allowDuplicates' : ''),
  );

export function createCatalog({ members, options }: Source): Catalog {
  const entries: Entry[] = [];
  const byValue = new Map<unknown, Entry>();
  const byKey = new Map<unknown, Entry>();

  for (const member of members) {
    const { key, value } = member;
    const first = byValue.get(value);
    const ordinal = first?.ordinal ?? entries.length;
    const entry = Object.freeze({ key, value, ordinal, ...(member as object) });
    if (byKey.has(key)) refuse(options, `the key ${show(key)} is there twice`);
    byKey.set(key, entry);
    if (!first) {
      byValue.set(value, entry);
      entries.push(entry);
    } else if (!options.allowDuplicates) {
      refuseShared(options, first, entry, 'value');
    }
  }
  if (!entries[0]) refuse(options, 'there must be a member');

  const named = (key: unknown, by: string): Entry =>
    byKey.get(key) ?? refuse(options, `the ${by} names ${show(key)}, which is no key`);

  const aliases = Object.entries(options.aliases ?? {}).map(([alias, key]): Spelling => {
    const entry = named(key, `alias ${show(alias)}`);
    const owner = byValue.get(alias) ?? entry;
    if (owner.value !== entry.value) {
      refuse(
        options,
        `the alias ${show(alias)} of ${show(key)} is the value of ${show(owner.key)}`,
      );
    }
    return [alias, entry];
  });

  return {
    entries: Object.freeze(entries),
    byValue,
    byKey,
    aliases,
    defaultEntry: options.default === undefined ? undefined : named(options.default, 'default'),
  };
}

/** The index of a row property, which must be unique among the rows that have it. */
export function indexBy(
  property: string,
  entries: Iterable<Entry>,
  options: Options,
): ReadonlyMap<unknown, Entry> {
  const index = new Map<unknown, Entry>();
  for (const entry of entries) {
    const spelling = entry[property];
    if (spelling != null && Object.hasOwn(entry, property)) {
      const first = index.get(spelling) ?? entry;
      if (first.value !== entry.value) refuseShared(options, first, entry, property);
      index.set(spelling, first);
    }
  }
  return index;
}
