/**
 * Every intended difference from a release.
 * - `places` are where the tests meet it. `*` stands for any text.
 * - `step` is a phrase of its upgrade step in docs/upgrading.md, if it asks something of a user.
 */
export const DIFFERENCES = [
  // From the first release, 831eac1.
  {
    reason: 'Each item of a list now finds its row, so two rows can clash in an item.',
    places: ['enums/831eac1: a lookup on lists', 'subsets/831eac1: a lookup on lists'],
    step: 'A lookup on a property that is a list',
  },
  {
    reason: "The first release overlooked the member '2' when it read '2_', and so guessed '2-'.",
    places: [
      'enums/831eac1: a numeral among separators',
      'subsets/831eac1: a numeral among separators',
    ],
  },
  { reason: 'A translated label must follow the language.', step: 'A getter in a row' },
  {
    reason: 'A failure that is logged or sent must keep its error.',
    step: 'The JSON of a failed `safeParse`',
  },
  { reason: 'The JSON of a map was `{}`, which lost its cells.', step: 'The JSON of an `enumMap`' },
  { reason: "A stack trace is most of an error's cost.", step: 'has no stack trace' },
  { reason: 'Bad input must not make `safeParse` throw.', step: 'A payload that throws' },
  {
    reason: 'The schema had references that OpenAPI 3.0 cannot follow.',
    step: 'the target `openapi-3.0`',
  },
  {
    reason: "An option such as `trim: 'no'` was silently on.",
    step: 'An option of the wrong type',
  },
  { reason: 'The class has a `toJSON` of its own.', step: '`noImplicitOverride`' },

  // From the second, 44fb729.
  {
    reason: "A subset read a removed member's key, alias or lookup value as another member.",
    places: ['subsets/*: it stood for a removed member'],
    step: 'A subset misses',
  },
  {
    reason: 'It lost members that are named like helpers, and the types gained the helpers.',
    step: 'An enum of `define-enum/mini`',
  },
  { reason: 'A variant in a store silently went to `otherwise`.', step: "A variants' `match`" },
  { reason: 'An issue is read by the person who typed the input, who cannot set an option.' },
  { reason: 'A handler that is no function threw a bare TypeError, which named no fix.' },
];

/** Breaks that are not intended, and not yet mended. This list is to be emptied and removed. */
export const NOT_YET_MENDED = [
  'published/user.ts: parseOrDefault',
  'generic/list.ts: *',
  'generic/mutableList.ts: *',
  'generic/numberList.ts: *',
  'generic/mixedList.ts: *',
  'generic/nonEmptyList.ts: *',
  'generic/pair.ts: *',
  'generic/spreadSet.ts: *',
  'generic/tolerantList.ts: *',
  'generic/namedList.ts: *',
  'generic/brandedList.ts: safeParse',
  'generic/brandedList.ts: firstValue',
  'generic/brandedList.ts: has',
  'generic/brandedList.ts: validate',
  'generic/record.ts: *',
  'generic/numberRecord.ts: *',
  'generic/keyedRecord.ts: safeParse',
  'generic/keyedRecord.ts: has',
  'generic/keyedRecord.ts: validate',
  'generic/fixedRecord.ts: *',
  'generic/sharedRecord.ts: *',
  'generic/redefined.ts: *',
  'generic/madeTolerant.ts: *',
  'generic/fromValues.ts: *',
  'generic/typedList.ts: *',
  'generic/typedRecord.ts: *',
  'generic/extended.ts: *',
  'generic/picked.ts: *',
  'generic/omitted.ts: *',
  'programs/definitions.ts: flagsOfNamespace',
  'programs/definitions.ts: keyInfinity',
  'programs/definitions.ts: keyNaN',
  'programs/definitions.ts: keyInfinityExtended',
  'programs/mocks.ts: anyEnumFallback',
  'programs/mocks.ts: anyEnumEither',
  'programs/mocks.ts: anyEnumGeneric',
  'programs/mocks.ts: open',
  'programs/mocks.ts: OpenClass',
  'programs/mocks.ts: parseOr',
  'programs/mocks.ts: flags',
  'programs/mocks.ts: variantsFallback',
  'programs/wrappers.ts: parserOfKeys',
  'programs/wrappers.ts: withName',
  'programs/wrappers.ts: withMessage',
  'programs/wrappers.ts: withSwitch',
  'programs/wrappers.ts: Setting',
  'emit/library.ts: parserOf',
];
