import { diffArrays } from 'diff';
import { lineOrigins, linesOf } from '../line-changes.js';

/** Some whole lines of a text, and the same code as a formatter lays it out. */
interface Passage {
  /** Counted from 1. */
  readonly lines: readonly number[];
  readonly text: string;
  readonly formatted: string;
}

/** Words and brackets, which a formatter keeps. It may add or drop any other punctuation. */
const LANDMARK = /[\p{L}\p{N}_$]+|[{}[\]]/gu;

interface Landmark {
  readonly text: string;
  /**
   * Set for the first landmark on a line: the index of that line, and how many brackets are open
   * there.
   */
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
function alignLayouts(text: string, formattedText: string): Passage[] {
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

/** A file before and after the conversion. */
export interface Versions {
  readonly before: string;
  readonly after: string;
}

/** A checkout on Windows has other line ends than its formatter wants, and git makes up for that. */
function withLineEndsOf(model: string, text: string): string {
  if (!model.includes('\r')) return text.replaceAll('\r\n', '\n');
  return /(?<!\r)\n/.test(model) ? text : text.replace(/\r?\n/g, '\r\n');
}

/** The lines of a text that a formatter would change. */
export function unformattedLinesOf(text: string, formatted: string): Set<number> {
  const passages = alignLayouts(text, withLineEndsOf(text, formatted));
  return new Set(passages.flatMap((each) => (each.text === each.formatted ? [] : each.lines)));
}

/** The new text in the formatter's layout. Old lines that were not formatted before stay as they are. */
export function layOut(
  { before, after }: Versions,
  formatted: string,
  unformatted: ReadonlySet<number>,
): string {
  const originOf = lineOrigins(before, after);
  return alignLayouts(after, withLineEndsOf(before, formatted))
    .map((passage) => {
      const origins = passage.lines.map(originOf);
      const stays =
        origins.every(({ isNew }) => !isNew) &&
        origins.some(({ oldLines }) => oldLines.some((line) => unformatted.has(line)));
      return stays ? passage.text : passage.formatted;
    })
    .join('');
}
