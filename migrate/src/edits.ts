import type ts from 'typescript';

/** Replaces a range of the original text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const replace = (start: number, end: number, text: string): Edit => ({ start, end, text });

/** Insertions at one position keep their order, and precede a replacement that starts there. */
export const inTextOrder = <Each extends Edit>(edits: readonly Each[]): Each[] =>
  edits.toSorted((first, second) => first.start - second.start || first.end - second.end);

/** Applies edits to the text from `start` to `end`. They must be in text order. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  start: number = 0,
  end: number = text.length,
): string {
  let result = '';
  let copied = start;
  for (const edit of edits) {
    if (edit.start < copied) throw new Error(`Two edits overlap at position ${edit.start}`);
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied, end);
}

export const textWith = (node: ts.Node, edits: readonly Edit[]): string =>
  applyEdits(node.getSourceFile().text, edits, node.getStart(), node.end);

/** Where a character of the edited text came from: a range of the original, and maybe an edit. */
export function originOf<Each extends Edit>(
  edits: readonly Each[],
  position: number,
): { start: number; end: number; edit?: Each } {
  let growth = 0;
  for (const edit of edits) {
    if (position < edit.start + growth) break;
    if (position < edit.start + growth + edit.text.length) {
      return { start: edit.start, end: edit.end, edit };
    }
    growth += edit.text.length - (edit.end - edit.start);
  }
  return { start: position - growth, end: position - growth + 1 };
}
