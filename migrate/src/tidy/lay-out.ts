import { lineOrigins } from '../line-changes.js';
import { alignLayouts } from './align-layouts.js';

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

/** The new text in the formatter's layout, but for the old lines that were not in it before. */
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
