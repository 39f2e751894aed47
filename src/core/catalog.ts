import { refuse } from './definition-error';
import type { Entry, Member, Options, Spelling } from './model';

/** A checked definition. `byKey` also holds the keys that share an earlier key's value. */
export type Catalog = readonly [
  byValue: ReadonlyMap<unknown, Entry>,
  byKey: ReadonlyMap<unknown, Entry>,
  aliases: readonly Spelling[],
  defaultEntry: Entry | undefined,
];

export const createCatalog = (members: readonly Member[], options: Options): Catalog => {
  const byValue = new Map<unknown, Entry>();
  const byKey = new Map<unknown, Entry>();
  const named = (key: string): Entry => byKey.get(key) ?? refuse('Unknown key', key);

  for (const { key, value, ...row } of members) {
    if (byKey.has(key)) refuse('Duplicate key', key);
    const first = byValue.get(value);
    const entry = Object.freeze({ key, value, ordinal: first?.ordinal ?? byValue.size, ...row });
    if (!first) byValue.set(value, entry);
    else if (!options.allowDuplicates) refuse('Duplicate value', first.key, key);
    byKey.set(key, entry);
  }

  if (!members[0]) refuse('Too few members', 0);
  return [
    byValue,
    byKey,
    Object.entries(options.aliases ?? {}).map(([alias, key]) =>
      byValue.has(alias) && named(key).value !== alias
        ? refuse('Alias is a value', alias, key, byValue.get(alias)!.key)
        : [alias, named(key)],
    ),
    options.default == null ? undefined : named(options.default),
  ];
};
