import type { Entry, Options, Spelling } from './model';
import { fold, MAX_TOLERATED_LENGTH } from './tolerance';

/** Every member that the input names: one is a hit, and several are an ambiguity. */
export type Lookup = (input: unknown) => readonly Entry[];

/** Keeps the first of the entries that are one member under several keys. */
export const distinct = (entries: readonly Entry[]): Entry[] => {
  const seen = new Set<unknown>();
  return entries.filter(({ value }) => !seen.has(value) && seen.add(value));
};

function group(spellings: readonly Spelling[], options: Options): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const [spelling, entry] of spellings) {
    if (typeof spelling === 'string') {
      const folded = fold(spelling, options);
      if (!groups.get(folded)?.push(entry)) groups.set(folded, [entry]);
    }
  }
  return groups;
}

/**
 * Looks in `exact`, then for a `further` spelling as written, then tolerantly in both.
 * The last two indexes are built once, by the first input that needs them.
 */
export function createLookup(
  exact: ReadonlyMap<unknown, Entry>,
  further: readonly Spelling[],
  options: Options,
): Lookup {
  let written: Map<string, Entry[]> | undefined;
  let folded: Map<string, Entry[]> | undefined;

  function tolerate(input: string): Entry[] {
    if (input.length > MAX_TOLERATED_LENGTH) return [];
    folded ??= group([...exact, ...further], options);
    const matches = folded.get(fold(input, options)) ?? [];
    const digits = options.trim ? input.trim() : input;
    const numeric = options.numericStrings && `${+digits}` === digits && exact.get(+digits);
    return numeric ? [numeric, ...matches] : matches;
  }

  return (input) => {
    const entry = exact.get(input);
    if (entry) return [entry];
    if (typeof input !== 'string') return [];
    const matches = (written ??= group(further, {})).get(input) ?? tolerate(input);
    return matches[1] ? distinct(matches) : matches;
  };
}

/** A guess between two members is never made. */
export const only = (matches: readonly Entry[]): Entry | undefined =>
  matches[1] ? undefined : matches[0];
