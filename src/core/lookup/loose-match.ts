import { isText } from '../base/kinds';
import { soleMatch, type Spelling } from './spellings';
import { fold, numberIn, TOLERANCES, type Tolerance } from './tolerance';

/** A step that both the input and the spellings go through before they are folded. */
export type Prepare = (text: string, tolerance: Tolerance) => string;

/** The spellings that equal the text in all that a tolerance does not ignore. */
export type Match = (text: string) => readonly Spelling[] | undefined;

export const asWritten: Prepare = (text) => text;

/** A numeral is matched as its number where it can be, which is closer than by case or separators. */
export function createMatcher(
  spellings: readonly Spelling[],
  tolerance: Tolerance,
  prepare: Prepare,
): Match {
  const index = new Map<unknown, Spelling[]>();
  function add(form: unknown, spelling: Spelling): void {
    if (index.has(form)) index.get(form)!.push(spelling);
    else if (form !== undefined) index.set(form, [spelling]);
  }

  for (const spelling of spellings) {
    if (isText(spelling.written)) {
      const text = prepare(spelling.written, tolerance);
      add(numberIn(text, tolerance), spelling);
      add(fold(text, tolerance), spelling);
    } else {
      add(spelling.written, spelling);
    }
  }

  return (input) => {
    const text = prepare(input, tolerance);
    const number = numberIn(text, tolerance);
    return index.get(number !== undefined && index.has(number) ? number : fold(text, tolerance));
  };
}

/** A tolerance, and whether aliases count. */
type Reading = Tolerance & { readonly aliases?: boolean };

/** A matcher for each combination of the options that could tell these spellings apart. */
function stricterMatchers(
  spellings: readonly Spelling[],
  tolerance: Tolerance,
  prepare: Prepare,
): Match[] {
  let readings: Reading[] = [{ ...tolerance, aliases: true }];
  for (const name of ['aliases', ...TOLERANCES] as const) {
    const alone: Reading = { [name]: true };
    const matters = spellings.some(({ written, needs }) => {
      const text = prepare(`${written}`, alone);
      return needs === name || (numberIn(text, alone) ?? fold(text, alone)) !== `${written}`;
    });
    if (matters) readings = readings.flatMap((each) => [{ ...each, [name]: false }, each]);
  }
  // The last has every option on, and is the one that found the tie.
  return readings.slice(0, -1).map((reading) => {
    const accepted = spellings.filter(({ needs }) => !needs || reading[needs]);
    return createMatcher(accepted, reading, prepare);
  });
}

/**
 * A matcher that decides between several members by reading the text with fewer options on.
 * If that finds one member, it needs less tolerance than the others. If it finds two, they tie.
 */
export function createTieBreakingMatcher(
  spellings: readonly Spelling[],
  tolerance: Tolerance,
  prepare: Prepare,
): Match {
  const match = createMatcher(spellings, tolerance, prepare);
  const matchersByTie = new Map<readonly Spelling[], Match[]>();
  return (text) => {
    const matches = match(text);
    if (!matches || soleMatch(matches)) return matches;
    if (!matchersByTie.has(matches)) {
      matchersByTie.set(matches, stricterMatchers(matches, tolerance, prepare));
    }
    return matchersByTie.get(matches)!.flatMap((stricter) => {
      const found = stricter(text) ?? [];
      return soleMatch(found) ? found : [];
    });
  };
}
