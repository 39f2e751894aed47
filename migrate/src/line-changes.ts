import { diffLines } from 'diff';
import type { Edit } from './edits.js';

/** A run of lines that differ, as an edit of the old text. Lines count from 1. */
interface LineChange extends Edit {
  readonly oldLines: readonly number[];
  readonly newLines: readonly number[];
}

/** Each with its line end. */
export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const countFrom = (first: number, length: number): number[] =>
  Array.from({ length }, (_, index) => first + index);

export function lineChanges(before: string, after: string): LineChange[] {
  const changes: LineChange[] = [];
  let [position, oldLine, newLine] = [0, 1, 1];
  for (const { added, removed, value, count } of diffLines(before, after)) {
    const empty = { start: position, end: position, text: '', oldLines: [], newLines: [] };
    if (removed) {
      changes.push({ ...empty, end: position + value.length, oldLines: countFrom(oldLine, count) });
    } else if (added) {
      const removal = changes.at(-1)?.end === position ? changes.pop() : undefined;
      changes.push({ ...empty, ...removal, text: value, newLines: countFrom(newLine, count) });
    }
    if (!added) position += value.length;
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return changes;
}

/** The old lines that a new line comes from: itself, or those that its run replaced. */
type LineOrigins = (line: number) => {
  readonly isNew: boolean;
  readonly oldLines: readonly number[];
};

export function lineOrigins(before: string, after: string): LineOrigins {
  const changes = lineChanges(before, after);
  const replaced = new Set(changes.flatMap(({ oldLines }) => oldLines));
  const added = new Map(
    changes.flatMap(({ oldLines, newLines }) => newLines.map((line) => [line, oldLines] as const)),
  );
  const keptBefore = countFrom(1, linesOf(before).length).filter((line) => !replaced.has(line));
  const keptAfter = countFrom(1, linesOf(after).length).filter((line) => !added.has(line));
  const kept = new Map(keptAfter.map((line, index) => [line, [keptBefore[index]!]]));
  return (line) => ({ isNew: added.has(line), oldLines: added.get(line) ?? kept.get(line) ?? [] });
}
