import { diffArrays } from 'diff';
import { linesOf } from '../line-changes.js';

/** Some whole lines of a text, and the same code as a formatter lays it out. */
export interface Passage {
  /** Counted from 1. */
  readonly lines: readonly number[];
  readonly text: string;
  readonly formatted: string;
}

/** What a formatter keeps. It adds and drops quotes, commas, semicolons and parentheses. */
const LANDMARK = /[\p{L}\p{N}_$]+|[{}[\]]/gu;

interface Landmark {
  readonly text: string;
  /** The index of its line and the brackets that are open there, if it is the line's first. */
  readonly opens?: { readonly index: number; readonly depth: number };
}

function landmarksIn(lines: readonly string[]): Landmark[] {
  let depth = 0;
  return lines.flatMap((line, index) => {
    const opens = { index, depth };
    depth += line.split(/[({]/).length - line.split(/[)}]/).length;
    return (line.match(LANDMARK) ?? []).map((text, order) =>
      order === 0 ? { text, opens } : { text },
    );
  });
}

type Cut = readonly [index: number, formattedIndex: number];

/** The pairs of lines that start at the same point of the code. */
function cutsBetween(lines: readonly string[], formatted: readonly string[]): Cut[] {
  const [ours, theirs] = [landmarksIn(lines), landmarksIn(formatted)];
  const cuts: Cut[] = [];
  let [left, right] = [0, 0];
  for (const { added, removed, count } of diffArrays(ours, theirs, {
    comparator: (first, second) => first.text === second.text,
  })) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [here, there] = [ours[left + step]!.opens, theirs[right + step]!.opens];
      if (here && there && here.depth === there.depth) cuts.push([here.index, there.index]);
    }
    if (!added) left += count;
    if (!removed) right += count;
  }
  return cuts;
}

function aboveBlankLines(lines: readonly string[], index: number): number {
  while (lines[index - 1]?.trim() === '') index--;
  return index;
}

/** Splits a text into the shortest passages that can each take their new layout or keep their old. */
export function alignLayouts(text: string, formattedText: string): Passage[] {
  const [lines, formatted] = [linesOf(text), linesOf(formattedText)];
  const cuts = [
    ...cutsBetween(lines, formatted),
    [lines.length, formatted.length] as const,
  ].flatMap((cut): Cut[] => [
    [aboveBlankLines(lines, cut[0]), aboveBlankLines(formatted, cut[1])],
    cut,
  ]);
  return cuts.map(([end, formattedEnd], index) => {
    const [start, formattedStart] = cuts[index - 1] ?? [0, 0];
    const own = lines.slice(start, end);
    return {
      lines: own.map((_, offset) => start + offset + 1),
      text: own.join(''),
      formatted: formatted.slice(formattedStart, formattedEnd).join(''),
    };
  });
}
