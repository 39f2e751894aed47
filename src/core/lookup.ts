import { isText, type Entry, type Options, type Spelling } from './model';
import { fold } from './tolerance';

export type Index = (input: unknown) => readonly Entry[] | undefined;

/** Every entry that the input names. Entries of different values are an ambiguity. */
export type Lookup = (input: unknown) => readonly Entry[];

/** Finds the spellings that equal the input once both are folded. Built once, on first use. */
export const createIndex = (spellings: Iterable<Spelling>, options: Options = {}): Index => {
  let index: Map<unknown, Entry[]> | undefined;
  return (input) => {
    if (!index) {
      index = new Map();
      for (const [spelling, entry] of spellings) {
        const folded = fold(spelling, options);
        if (!index.get(folded)?.push(entry)) index.set(folded, [entry]);
      }
    }
    return index.get(fold(input, options));
  };
};

/** Looks among the `own` spellings, then the `further` ones, then tolerantly among both. */
export const createLookup = (
  own: Iterable<Spelling>,
  further: readonly Spelling[],
  options: Options,
): Lookup => {
  const findOwn = createIndex(own);
  const findFurther = createIndex(further);
  const findFolded = createIndex([...own, ...further], options);
  return (input) =>
    findOwn(input) || findFurther(input) || (isText(input) && findFolded(input)) || [];
};

/** The one member that all the matches are. A guess between two is never made. */
export const only = (matches: readonly Entry[]): Entry | undefined =>
  matches.every((entry) => entry.value === matches[0]!.value) ? matches[0] : undefined;
