import { isNumeral } from '../base/kinds';

/** The options that widen what is accepted, in the order in which an error proposes them. */
export const TOLERANCES = [
  'trim',
  'ignoreCase',
  'ignoreSeparators',
  'numericStrings',
  'acceptKeys',
] as const;

export type ToleranceName = (typeof TOLERANCES)[number];

export type Tolerance = { readonly [Name in ToleranceName]?: boolean | undefined };

/** Longer text is matched exactly or not at all, which bounds the work on one input. */
export const LONGEST_FOLDED = 1024;

const BEYOND_ASCII = /[\u0080-\uffff]/;
/** More accents on one letter than any script has. Putting them in order takes quadratic time. */
const HEAP_OF_MARKS = /\p{M}{32}/u;
const SEPARATORS = /[-_\s]/g;
/** Separators before a number. The group is what precedes them: `1-2`, `1e-7` or, in `-1`, nothing. */
const SEPARATORS_IN_NUMBER = /(\de?|^(?=\s*-))[-_\s]+(?=\.?\d)/i;
const EITHER_SEPARATORS = /(\de?|^(?=\s*-))[-_\s]+(?=\.?\d)|[-_\s]/gi;

function foldCase(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  const decomposed = HEAP_OF_MARKS.test(text) ? text : text.normalize('NFD');
  // By way of upper case, so that ß, ẞ and SS all meet. ς is σ at the end of a word.
  return decomposed.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ');
}

/** Drops every separator but those that are part of a number, which become one `-`. */
const dropSeparators = (text: string): string =>
  SEPARATORS_IN_NUMBER.test(text)
    ? text.replace(EITHER_SEPARATORS, (_, before?: string) => (before == null ? '' : `${before}-`))
    : text.replace(SEPARATORS, '');

/** The form in which two texts are equal if they differ only in what the tolerance ignores. */
export function fold(text: string, { trim, ignoreCase, ignoreSeparators }: Tolerance): string {
  if (text.length > LONGEST_FOLDED) return text;
  const trimmed = trim ? text.trim() : text;
  const cased = ignoreCase ? foldCase(trimmed) : trimmed;
  return ignoreSeparators ? dropSeparators(cased) : cased;
}

/** The number that the text stands for under `numericStrings`. */
export function numberIn(text: string, { trim, numericStrings }: Tolerance): number | undefined {
  if (!numericStrings) return undefined;
  const numeral = fold(text, { trim });
  return isNumeral(numeral) ? +numeral : undefined;
}

/**
 * From the first to the last character that is no white space, zero-width character or direction
 * mark. A pattern for the blanks at the end would be tried anew at each inner blank.
 */
const BETWEEN_BLANKS =
  /[^\s\u200b-\u200d\u2060\p{Bidi_C}](.*[^\s\u200b-\u200d\u2060\p{Bidi_C}])?/su;
const DOTTED_I = /İ|[iIı]\u0307/g;
/** U+00AD is the soft hyphen. */
const DASHES = /[\p{Dash}\u00ad]/gu;

/** The text as a plain keyboard would have it, in the respects that the tolerance ignores. */
export function simplify(text: string, { trim, ignoreCase, ignoreSeparators }: Tolerance): string {
  if (text.length > LONGEST_FOLDED || !BEYOND_ASCII.test(text)) return text;
  let simple = trim ? (BETWEEN_BLANKS.exec(text)?.[0] ?? '') : text;
  if (ignoreCase) simple = simple.replace(DOTTED_I, 'i');
  return ignoreSeparators ? simple.replace(DASHES, '-') : simple;
}
