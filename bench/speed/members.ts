export const SIZES = [5, 50, 1000];

export const membersHeading = (size: number): string => `${size.toLocaleString('en')} members`;

const WORDS = ['new', 'active', 'in_progress', 'awaiting_payment', 'done'];

/** Values of 5 to 21 characters, because V8 interns only the short strings that JSON.parse makes. */
export const valuesOf = (size: number): string[] =>
  Array.from({ length: size }, (_, index) => `${WORDS[index % WORDS.length]}_${index}`);

/** One slip away from the value, so that a miss has a suggestion to find. */
export const misspell = (value: string): string => `X${value.slice(1)}`;

export const recordOf = (values: readonly string[], keySuffix = ''): Record<string, string> =>
  Object.fromEntries(values.map((value, index) => [`Key${index}${keySuffix}`, value]));
