import type { Primitive } from '../base/model';
import { showList } from '../errors/show';
import { nearestWords } from '../errors/slips';
import type { Spelling } from './spellings';
import { fold, simplify, type Tolerance } from './tolerance';

/** The members that a text most likely meant. */
export interface Nearest {
  readonly values: readonly Primitive[];
  /** The sentence that suggests them, or nothing. */
  readonly question: string;
  /** Whether the text has no slip, and differs only in ways that some option ignores. */
  readonly isSameWord: boolean;
}

export const NOTHING_NEAR: Nearest = { values: [], question: '', isSameWord: false };

const LOOSEST: Tolerance = { trim: true, ignoreCase: true, ignoreSeparators: true };

const wordOf = (text: string): string => fold(simplify(text, LOOSEST), LOOSEST);

/** A spelling, less all that any option ignores, with the members that are spelt so. */
interface Word extends Nearest {
  readonly text: string;
}

function suggest(candidates: readonly Primitive[], isSameWord: boolean): Nearest {
  const values = [...new Set(candidates)];
  return { values, question: ` Did you mean ${showList(values)}?`, isSameWord };
}

export function createNearestFinder(spellings: readonly Spelling[]): (text: string) => Nearest {
  const byText = new Map<string, Word>();
  for (const { written, entry } of spellings) {
    const text = wordOf(`${written}`);
    const earlier = byText.get(text)?.values ?? [];
    byText.set(text, { text, ...suggest([...earlier, entry.value], true) });
  }
  const words = [...byText.values()];

  function findBySlip(typed: string): Nearest {
    const near = nearestWords(typed, words);
    if (near.length > 1) {
      const candidates = near.flatMap((word) => word.values);
      return suggest(candidates, false);
    }
    const { values, question } = near[0] ?? NOTHING_NEAR;
    return { values, question, isSameWord: false };
  }

  return (text) => {
    const typed = wordOf(text);
    return byText.get(typed) ?? findBySlip(typed);
  };
}
