// The rank of a slip is the position of the letter that was added, changed or moved, or else one of
// these. A lower one makes a better suggestion.
const LETTER_DROPPED = -1;
const UNRELATED = Infinity;

/** A shorter word is one slip away from too many others. */
const SHORTEST_WORD = 3;

/** Ranks the one typing slip that turns `meant` into the different `typed`, if there is one. */
function rankSlip(typed: string, meant: string): number {
  const added = typed.length - meant.length;
  if (Math.abs(added) > 1) return UNRELATED;
  if (Math.max(typed.length, meant.length) < SHORTEST_WORD) return UNRELATED;

  let first = 0;
  while (typed.charCodeAt(first) === meant.charCodeAt(first)) first++;
  // The differences end at `typed[last]`, and at the same distance from the end of `meant`.
  let last = typed.length - 1;
  while (last >= first && typed.charCodeAt(last) === meant.charCodeAt(last - added)) last--;

  if (added < 0) return last < first ? LETTER_DROPPED : UNRELATED;
  if (added > 0) return last <= first ? first : UNRELATED;
  // One letter is wrong if all the others, from the first difference to the last, only shifted.
  if (isShifted(typed, meant, first, last)) return first;
  return isShifted(meant, typed, first, last) ? last : UNRELATED;
}

const isShifted = (later: string, earlier: string, first: number, last: number): boolean =>
  later.startsWith(earlier.slice(first, last), first + 1);

/** The words that are one slip from what was typed, which is none of them, and of those the best ranked. */
export function nearestWords<Word extends { readonly text: string }>(
  typed: string,
  words: readonly Word[],
): Word[] {
  let nearest: Word[] = [];
  let bestRank = UNRELATED;
  for (const word of words) {
    const rank = rankSlip(typed, word.text);
    if (rank < bestRank) {
      nearest = [word];
      bestRank = rank;
    } else if (rank === bestRank && rank !== UNRELATED) {
      nearest.push(word);
    }
  }
  return nearest;
}
