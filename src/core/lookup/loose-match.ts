import { isText } from '../base/kinds';
import type { Entry } from '../base/model';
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

/** Every combination of the options that are on. */
function readingsWithin(tolerance: Tolerance): Reading[] {
  let readings: Reading[] = [{}, { aliases: true }];
  for (const name of TOLERANCES.filter((each) => tolerance[each])) {
    readings = readings.flatMap((reading) => [reading, { ...reading, [name]: true }]);
  }
  return readings;
}

/**
 * Decides between matches of several members, by reading the text with fewer options on.
 * If that finds one member, it needs less tolerance than the others. If it finds two, they tie.
 */
export function closestMatch(
  text: string,
  matches: readonly Spelling[],
  tolerance: Tolerance,
  prepare: Prepare,
): Entry | undefined {
  const answers = readingsWithin(tolerance).flatMap((reading) => {
    const accepted = matches.filter(({ needs }) => !needs || reading[needs]);
    const found = createMatcher(accepted, reading, prepare)(text) ?? [];
    return soleMatch(found) ? found : [];
  });
  return soleMatch(answers);
}
