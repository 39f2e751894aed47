import { isNumeral, isText, type Options } from './model';

export const TOLERANCES = [
  'trim',
  'ignoreCase',
  'ignoreSeparators',
  'numericStrings',
  'acceptKeys',
] as const;

/** The form in which two spellings are equal if they differ only in what the options ignore. */
export const fold = (spelling: unknown, options: Options): unknown => {
  // Text of over 1,024 characters is matched exactly or not at all, which bounds the work.
  if (!isText(spelling) || spelling[1024]) return spelling;
  let text = options.trim ? spelling.trim() : spelling;
  if (options.numericStrings && isNumeral(text)) return +text;
  // Through lower case first, so that ß, ẞ and SS all meet.
  if (options.ignoreCase) text = text.normalize('NFD').toLowerCase().toUpperCase();
  // Drops every separator but those that are part of a number, which become one `-`. The group holds
  // what precedes such a one: a digit (`1-2`), an exponent (`1e-7`), or the start (`-1`).
  return options.ignoreSeparators
    ? text.replace(/(\de?|^(?=\s*-))[-_\s]+(?=\.?\d)|[-_\s]/gi, (_, before?: string) =>
        isText(before) ? `${before}-` : '',
      )
    : text;
};
