import type { Catalog } from './catalog';
import { createLookup, distinct, only, type Lookup } from './lookup';
import type { Entry, Options, Primitive, Spelling } from './model';
import { show, showList } from './show';
import { fold, MAX_TOLERATED_LENGTH, TOLERANCES } from './tolerance';

/** The likely cause of a miss: text to end a message with, and the member that was meant. */
export type Explain = (input: unknown) => readonly [hint: string, suggestion?: Primitive];

const MAX_EDITS = 2;
const LETTERS_PER_EDIT = 3;

/** Whether so many letters added, dropped, changed or swapped turn one text into the other. */
function isNear(left: string, right: string, edits: number): boolean {
  if (left === right || !edits) return left === right;
  let at = 0;
  while (left[at] === right[at]) at++;
  const restIsNear = (skipLeft: number, skipRight: number): boolean =>
    isNear(left.slice(at + skipLeft), right.slice(at + skipRight), edits - 1);
  return (
    restIsNear(1, 1) ||
    restIsNear(1, 0) ||
    restIsNear(0, 1) ||
    (left[at] === right[at + 1] && left[at + 1] === right[at] && restIsNear(2, 2))
  );
}

const loosen = (spelling: unknown): string =>
  fold(`${spelling}`, { ignoreCase: true, ignoreSeparators: true });

export function createExplain(catalog: Catalog, lookup: Lookup, options: Options): Explain {
  let spellings: (readonly [string, Entry])[] | undefined;

  function nearest(input: string): Entry | undefined {
    spellings ??= [...catalog.byValue, ...catalog.byKey, ...catalog.aliases].map(
      ([spelling, entry]) => [loosen(spelling), entry],
    );
    const text = loosen(input);
    // One number is no misspelling of another.
    const maxEdits = isNaN(+input) ? Math.min(MAX_EDITS, text.length / LETTERS_PER_EDIT) : 0;
    for (let edits = 0; edits <= maxEdits; edits++) {
      const near = spellings.filter(([spelling]) => isNear(text, spelling, edits));
      if (near[0]) return only(distinct(near.map(([, entry]) => entry)));
    }
    return undefined;
  }

  function wouldAccept(option: string, entry: Entry, input: string): boolean {
    const widened = { ...options, [option]: true };
    const keys: Spelling[] = widened.acceptKeys ? [[entry.key, entry]] : [];
    const exact = new Map([[entry.value, entry]]);
    return !!createLookup(exact, [...catalog.aliases, ...keys], widened)(input)[0];
  }

  return (input) => {
    const matches = lookup(input);
    if (matches[1]) return [` It could be ${showList(matches.map(({ value }) => value))}.`];
    const entry =
      typeof input === 'string' && input.length <= MAX_TOLERATED_LENGTH && nearest(input);
    if (!entry) return [''];
    const option =
      !matches[0] && TOLERANCES.find((tolerance) => wouldAccept(tolerance, entry, input));
    const advice = option ? ` The option ${option} would accept it.` : '';
    return [`${advice} Did you mean ${show(entry.value)}?`, entry.value];
  };
}
