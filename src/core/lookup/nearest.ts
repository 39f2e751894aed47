import type { Primitive } from '../base/model';
import { showList } from '../errors/show';
import { nearestWords } from '../errors/slips';
import type { Spelling } from './spellings';
import { fold, simplify, type Tolerance } from './tolerance';

/** The members that a text most likely meant. */
export interface Nearest {
  /** The word that they are spelt as, if it is one. */
  readonly text?: string;
  readonly values: readonly Primitive[];
  /** The sentence that suggests them, or nothing. */
  readonly question: string;
}

export const NOTHING_NEAR: Nearest = { values: [], question: '' };

const LOOSEST: Tolerance = { trim: true, ignoreCase: true, ignoreSeparators: true };

/** A text, less all that any option ignores. */
export const wordOf = (text: string): string => fold(simplify(text, LOOSEST), LOOSEST);

function suggest(candidates: readonly Primitive[]): Nearest {
  const values = [...new Set(candidates)];
  return { values, question: ` Did you mean ${showList(values)}?` };
}

/** Finds the members that are spelt as a word, or else one typing slip from it. */
export function createNearestFinder(spellings: readonly Spelling[]): (word: string) => Nearest {
  const byText = new Map<string, Required<Nearest>>();
  for (const { written, entry } of spellings) {
    const text = wordOf(`${written}`);
    const earlier = byText.get(text)?.values ?? [];
    byText.set(text, { text, ...suggest([...earlier, entry.value]) });
  }
  const words = [...byText.values()];

  return (typed) => {
    const same = byText.get(typed);
    if (same) return same;
    const near = nearestWords(typed, words);
    return near.length > 1
      ? suggest(near.flatMap((word) => word.values))
      : (near[0] ?? NOTHING_NEAR);
  };
}
