import type { Options } from './model';

/** Longer input is matched exactly or not at all, which bounds the work that it can cause. */
export const MAX_TOLERATED_LENGTH = 1024;

export const TOLERANCES = [
  'trim',
  'ignoreCase',
  'ignoreSeparators',
  'numericStrings',
  'acceptKeys',
] as const;

/**
 * Any separator. The group captures what comes before one that is part of a number: a leading
 * minus (`-1`), an exponent's (`1e-7`), or a run between digits (`1-2`).
 */
const SEPARATORS = /(\de?|^\s*(?=-))[-_\s]+(?=\.?\d)|[-_\s]/gi;

/** The form in which two texts are equal if they differ only in what the options ignore. */
export function fold(text: string, options: Options): string {
  if (options.trim) text = text.trim();
  // Through lower case first, so that ß, ẞ and SS all meet.
  if (options.ignoreCase) text = text.normalize('NFD').toLowerCase().toUpperCase();
  return options.ignoreSeparators
    ? text.replace(SEPARATORS, (_, before?: string) => before?.trim().concat('-') ?? '')
    : text;
}
