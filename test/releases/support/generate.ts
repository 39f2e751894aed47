import fc from 'fast-check';
import { z } from 'zod';

export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 20261221, numRuns });

/** Texts from a few characters, so that the spellings of one enum often collide. */
const ALPHABETS = [
  ['a', 'A', 'b', '-', '_', ' '],
  ['1', '2', '-', '.', 'e', 'E', ' '],
  ['i', 'I', 'İ', 'ı', '\u0307', 'é', 'e\u0301', 'É'],
  ['s', 'S', 'ß', 'ẞ', 'σ', 'ς', 'Σ', ' '],
  ['a', '1', '-', '–', '\u00ad', '\u200b', '\u00a0', '\u0085', ' '],
];
const AWKWARD_KEYS = [
  'values',
  'members',
  'parse',
  'constructor',
  'toString',
  'Infinity',
  '0',
  '1',
];
const SWITCHES = [
  'trim',
  'ignoreCase',
  'ignoreSeparators',
  'numericStrings',
  'acceptKeys',
  'allowDuplicates',
];

const respellingsOf = (text) => [
  text,
  text.toUpperCase(),
  text.toLowerCase(),
  ` ${text}`,
  `${text}_`,
  `${text}\u0085`,
];

/** A definition in some form, its options, keys to remove from it, and inputs for it. */
export const enumCases = fc.constantFrom(...ALPHABETS).chain((alphabet) => {
  const word = fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 3 });
  const value = fc.oneof({ arbitrary: word, weight: 4 }, fc.constantFrom(0, -0, 1, -1, 2, 12, 1.2));
  const key = fc.oneof({ arbitrary: word, weight: 8 }, fc.constantFrom(...AWKWARD_KEYS));
  const code = fc.oneof(
    { arbitrary: value, weight: 6 },
    fc.constant(null),
    fc.array(word, { maxLength: 2 }),
  );
  return fc
    .record({
      rows: fc.uniqueArray(fc.record({ key, value, code }), {
        minLength: 1,
        maxLength: 10,
        selector: (row) => row.key,
      }),
      form: fc.constantFrom('list', 'record', 'native', 'rows', 'listOfRows'),
      switches: fc.subarray(SWITCHES),
      aliases: fc.array(word, { maxLength: 2 }),
      removedCount: fc.nat(2),
      // As an environment variable that is not set gives.
      lacksValue: fc.nat(9).map((roll) => !roll),
      strangers: fc.array(value, { minLength: 12, maxLength: 12 }),
    })
    .map(({ rows, form, switches, aliases, removedCount, lacksValue, strangers }) => {
      const pairs = rows.map((row) => [row.key, row.value]);
      const keys = rows.map((row) => (form === 'list' ? `${row.value}` : row.key));
      const reversed = pairs
        .filter(([, held]) => typeof held === 'number')
        .map(([name, held]) => [held, name]);
      const written = rows.map((row, at) =>
        lacksValue && !at ? { ...row, value: undefined } : row,
      );
      const definition = {
        list: rows.map((row) => row.value),
        record: Object.fromEntries(pairs),
        native: Object.fromEntries([...pairs, ...reversed]),
        rows: Object.fromEntries(written.map(({ key, ...row }) => [key, row])),
        listOfRows: written,
      }[form];
      const options = {
        ...Object.fromEntries(switches.map((name) => [name, true])),
        aliases: Object.fromEntries(aliases.map((alias, at) => [alias, keys[at % keys.length]])),
        ...(/rows/i.test(form) && { lookups: ['code'] }),
      };
      const spellings = [...rows.flatMap(Object.values), ...aliases].flat();
      const inputs = [...spellings, ...spellings.map(String).flatMap(respellingsOf), ...strangers];
      return {
        definition,
        options,
        removed: keys.slice(0, removedCount),
        inputs: [...new Set(inputs)],
      };
    });
});

const flagName = fc.constantFrom('Read', 'READ', 'Write', 'Run', 'None', 'All', 'has', 'a b', 'é');
const flagRecord = (mask) => fc.dictionary(flagName, mask, { minKeys: 1, noNullPrototype: true });

/** A definition of flags, its options, and masks that it may or may not accept. */
export const flagCases = fc.record({
  definition: fc.oneof(
    fc.uniqueArray(flagName, { minLength: 1 }),
    flagRecord(fc.constantFrom(0, 1, 2, 3, 4, 6, 8, 2 ** 31, 2 ** 52, 1 << 31, ~0, ~1)),
    flagRecord(fc.constantFrom(0n, 1n, 2n, 3n, 1n << 70n, ~0n)),
  ),
  options: fc.record({
    ignoreCase: fc.boolean(),
    allowDuplicates: fc.boolean(),
    unknownBits: fc.constantFrom(undefined, 'keep', 'drop'),
  }),
  inputs: fc.array(
    fc.oneof(
      fc.integer({ min: -2, max: 15 }),
      fc.constantFrom(2 ** 31 + 1, 1 | (1 << 31), 2 ** 52 + 2, 3n, (1n << 70n) + 1n, '3', 'read'),
      fc.array(flagName, { maxLength: 2 }),
      fc.tuple(flagName, fc.constantFrom('|', ', '), flagName).map((parts) => parts.join('')),
    ),
    { minLength: 20, maxLength: 20 },
  ),
});

/** Schemas by what they do to a payload, and what each is given. */
export const PAYLOADS = {
  Kept: [z.number(), fc.nat(9)],
  Trimmed: [z.string().trim(), fc.constantFrom('a', ' a ')],
  Filled: [z.object({ size: z.number().default(1) }), fc.constantFrom({}, { size: 2 })],
  Doubled: [z.number().transform((n) => n * 2), fc.nat(9)],
  Measured: [z.string().transform((text) => text.length), fc.constantFrom('', 'abc')],
  Dated: [z.string().transform((text) => new Date(text)), fc.constant('2000')],
  Reshaped: [z.object({ a: z.number() }).transform(({ a }) => ({ b: a })), fc.constant({ a: 1 })],
};

/** A tag, and payloads for it. */
export const variantCases = fc.constantFrom(...Object.keys(PAYLOADS)).chain((tag) =>
  fc.record({
    tag: fc.constant(tag),
    inputs: fc.array(PAYLOADS[tag][1], { minLength: 3, maxLength: 3 }),
  }),
);

/** What a call gives, or `undefined` if it throws. */
export function attempt(call) {
  try {
    return call();
  } catch {
    return undefined;
  }
}
