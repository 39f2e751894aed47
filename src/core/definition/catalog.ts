import type { Entry, Options, Primitive, Row, Source } from '../base/model';
import { refuse } from '../errors/definition-error';
import { show } from '../errors/show';

export type Index = ReadonlyMap<unknown, Entry>;

/** A checked definition, indexed for exact lookups. Where keys share a value, the first leads. */
export interface Catalog {
  readonly options: Options;
  /** One entry for each value, in declaration order. */
  readonly entries: readonly Entry[];
  readonly values: readonly Primitive[];
  /** Every key with its value. */
  readonly members: readonly (readonly [key: string, value: Primitive])[];
  /** The entries whose value an earlier key already has. */
  readonly duplicates: readonly Entry[];
  readonly byValue: Index;
  readonly byKey: Index;
  readonly byAlias: Index;
  readonly defaultEntry: Entry | undefined;
}

type RowIndexes = Pick<Catalog, 'byValue' | 'byKey' | 'duplicates'>;

const toEntry = (row: Row, ordinal: number): Entry =>
  Object.freeze({ key: row.key, value: row.value, ordinal, ...(row as object) });

function indexRows({ rows, options }: Source): RowIndexes {
  const byValue = new Map<unknown, Entry>();
  const byKey = new Map<unknown, Entry>();
  const duplicates: Entry[] = [];
  for (const row of rows) {
    const { key, value } = row;
    if (byKey.has(key)) refuse(`The key ${show(key)} is there twice: remove or rename one.`);
    const first = byValue.get(value);
    if (first && !options.allowDuplicates) {
      refuse(
        `${show(first.key)} and ${show(key)} share a value: change one, or set allowDuplicates.`,
      );
    }
    const entry = toEntry(row, first?.ordinal ?? byValue.size);
    byKey.set(key, entry);
    if (first) duplicates.push(entry);
    else byValue.set(value, entry);
  }
  return { byValue, byKey, duplicates };
}

/** The entry under a key that an option names. `mention` says where, for the error. */
const entryNamed = (key: string, byKey: Index, mention: string): Entry =>
  byKey.get(key) ??
  refuse(`${mention} names ${show(key)}, which is no key: name a member by its key.`);

function indexAliases({ aliases }: Options, { byValue, byKey }: RowIndexes): Index {
  const byAlias = new Map<unknown, Entry>();
  for (const [alias, key] of Object.entries(aliases ?? {})) {
    const entry = entryNamed(key, byKey, `The alias ${show(alias)}`);
    const holder = byValue.get(alias);
    if (holder && holder.value !== entry.value) {
      refuse(
        `The alias ${show(alias)} is already the value of ${show(holder.key)}: remove the alias.`,
      );
    }
    byAlias.set(alias, entry);
  }
  return byAlias;
}

export function createCatalog(source: Source): Catalog {
  const { rows, options } = source;
  if (!rows.length) refuse('An enum needs at least one member.');
  const indexes = indexRows(source);
  const { byValue, byKey, duplicates } = indexes;
  const entries = [...byValue.values()];
  return {
    options,
    entries,
    values: entries.map((entry) => entry.value),
    members: rows.map((row) => [row.key, row.value]),
    duplicates,
    byValue,
    byKey,
    byAlias: indexAliases(options, indexes),
    defaultEntry:
      options.default == null ? undefined : entryNamed(options.default, byKey, 'The default'),
  };
}

/** Indexes the rows that have a property, which must tell their members apart. */
export function indexProperty({ byKey }: Catalog, property: string): Index {
  const index = new Map<unknown, Entry>();
  for (const entry of byKey.values()) {
    const cell = Object.hasOwn(entry, property) ? entry[property] : undefined;
    if (cell == null) continue;
    const first = index.get(cell);
    if (!first) index.set(cell, entry);
    // Keys that share a value are one member, which may well repeat its own property.
    else if (first.value !== entry.value) {
      refuse(
        `${show(first.key)} and ${show(entry.key)} share the ${property} ${show(cell)}: change one, or remove the lookup.`,
      );
    }
  }
  return index;
}
