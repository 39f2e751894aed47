import { assignLive, hasLiveProperty } from '../base/live-properties';
import type { Entry, Options, Primitive, Row, Source } from '../base/model';
import { refuse } from '../errors/definition-error';
import { show, showRow } from '../errors/show';

export type Index = ReadonlyMap<unknown, Entry>;

/** A checked definition, indexed for exact lookups. Where keys share a value, the first leads. */
export interface Catalog {
  readonly source: Source;
  readonly options: Options;
  /** One entry for each value, in declaration order. */
  readonly entries: readonly Entry[];
  readonly values: readonly Primitive[];
  /** The entries whose value an earlier key already has. */
  readonly duplicates: readonly Entry[];
  readonly byValue: Index;
  readonly byKey: Index;
  readonly byAlias: Index;
  readonly defaultEntry: Entry | undefined;
}

function toEntry(row: Row, ordinal: number): Entry {
  const { key, value } = row;
  return Object.freeze(
    hasLiveProperty(row)
      ? assignLive({ key, value, ordinal }, row)
      : { key, value, ordinal, ...(row as object) },
  );
}

/** Names two rows that clash, each by its key and, in a list, its position. */
function showPair({ rows, isList }: Source, ...pair: [Row, Row]): string {
  const keys = rows.map((row) => row.key);
  return pair.map(({ key }) => showRow(key, isList ? keys.indexOf(key) : undefined)).join(' and ');
}

export function createCatalog(source: Source): Catalog {
  const { rows, options, isList } = source;
  if (!rows.length) refuse('An enum needs at least one member.');
  const byValue = new Map<unknown, Entry>();
  const byKey = new Map<unknown, Entry>();
  const byAlias = new Map<unknown, Entry>();
  const duplicates: Entry[] = [];

  /** The entry under a key that an option names. `mention` says where, for the error. */
  function entryNamed(key: unknown, mention: string): Entry {
    const holder = byValue.get(key);
    const fix = holder ? `write the key ${show(holder.key)}` : 'name a member by its key';
    return byKey.get(key) ?? refuse(`${mention} names ${show(key)}, which is no key: ${fix}.`);
  }

  for (const row of rows) {
    const { key, value } = row;
    if (byKey.has(key)) {
      refuse(
        `The key ${showRow(key, isList ? byKey.size : undefined)} is there twice: remove or rename one.`,
      );
    }
    const first = byValue.get(value);
    if (first && !options.allowDuplicates) {
      refuse(`${showPair(source, first, row)} share a value: change one, or set allowDuplicates.`);
    }
    const entry = toEntry(row, first?.ordinal ?? byValue.size);
    byKey.set(key, entry);
    if (first) duplicates.push(entry);
    else byValue.set(value, entry);
  }

  for (const [alias, key] of Object.entries(options.aliases ?? {})) {
    const entry = entryNamed(key, `The alias ${show(alias)}`);
    const holder = byValue.get(alias);
    if (holder && holder.value !== entry.value) {
      refuse(
        `The alias ${show(alias)} is already the value of ${show(holder.key)}: remove the alias.`,
      );
    }
    byAlias.set(alias, entry);
  }

  const entries = [...byValue.values()];
  const values = entries.map((entry) => entry.value);
  const defaultEntry =
    options.default == null ? undefined : entryNamed(options.default, 'The default');
  return { source, options, entries, values, duplicates, byValue, byKey, byAlias, defaultEntry };
}

/** Indexes the rows that have a property, by each item where it is a list. The first row leads. */
export function indexProperty({ source, options, byKey }: Catalog, property: string): Index {
  const index = new Map<unknown, Entry>();
  for (const entry of byKey.values()) {
    const cell = Object.hasOwn(entry, property) ? entry[property] : undefined;
    for (const item of Array.isArray(cell) ? cell : [cell]) {
      const first = index.get(item);
      if (first && !options.allowDuplicates && first !== entry) {
        refuse(
          `${showPair(source, first, entry)} share the ${property} ${show(item)}: change one, or set allowDuplicates.`,
        );
      }
      if (!first && item != null) index.set(item, entry);
    }
    // Like any other object, the list itself finds its row too.
    if (Array.isArray(cell) && !index.has(cell)) index.set(cell, entry);
  }
  return index;
}
