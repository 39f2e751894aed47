import type { Entry } from '../base/model';
import type { Catalog, Index } from '../definition/catalog';

/** A way to write a member. */
export interface Spelling {
  readonly written: unknown;
  readonly entry: Entry;
  /** The option without which it is not accepted, if there is one. */
  readonly needs: 'aliases' | 'acceptKeys' | undefined;
}

export const spellingsIn = (index: Index | undefined, needs?: Spelling['needs']): Spelling[] =>
  Array.from(index ?? [], ([written, entry]) => ({ written, entry, needs }));

/** Every way to write a value, whether or not the options accept it. */
export const allSpellings = ({ byValue, byKey, byAlias }: Catalog): Spelling[] => [
  ...spellingsIn(byValue),
  ...spellingsIn(byKey, 'acceptKeys'),
  ...spellingsIn(byAlias, 'aliases'),
];

/** The one member that all the matches are. A guess between two is never made. */
export function soleMatch(matches: readonly Spelling[]): Entry | undefined {
  const first = matches[0]?.entry;
  return matches.every(({ entry }) => entry.value === first!.value) ? first : undefined;
}
