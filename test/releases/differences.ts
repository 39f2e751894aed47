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
  {
    reason: 'A list could not hold rows.',
    places: ['enums/831eac1: a further definition', 'subsets/831eac1: a further definition'],
  },
  { reason: 'A translated label must follow the language.', step: 'A getter in a row' },
  {
    reason: 'A failure that is logged or sent must keep its error.',
    places: ['errors/831eac1: its JSON'],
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
  {
    reason:
      'While a whole definition or row was a type parameter, a member was typed `never`, which ' +
      'passed for any type and had no properties.',
    places: [
      ...['keyedRecord', 'keyedRecordOfText', 'wholeList', 'extendedList', 'redefinedList'].flatMap(
        (subject) => ['has', 'safeParse', 'validate'].map((use) => `generic/${subject}.ts: ${use}`),
      ),
      'programs/wrappers.ts: pickedByKeys',
      'programs/wrappers.ts: valueOfAnyRow',
    ],
    step: 'generic in its whole definition',
  },
  {
    reason: 'Such a declaration spelt out 800 kB of types, close to the limit of the compiler.',
    step: 'TS7056',
  },
  {
    reason: '`map(E.parseOr)` needs one signature, where there were two.',
    places: ['published/user.ts: parseOrDefault'],
    step: 'the `parseOr` of an enum with a default',
  },
  { reason: 'What a namespace adds became a member.', step: 'merged with a namespace' },
  {
    reason:
      'The options for tolerance missed unusual characters, and ties that have a clear winner.',
    places: ['enums/831eac1: a further spelling', 'subsets/831eac1: a further spelling'],
  },

  // From the second, 44fb729.
  {
    reason: "A subset read a removed member's key, alias or lookup value as another member.",
    places: [
      'subsets/831eac1: it stood for a removed member',
      'subsets/44fb729: it stood for a removed member',
    ],
    step: 'A subset misses',
  },
  {
    reason: 'It lost members that are named like helpers, and the types gained the helpers.',
    step: 'An enum of `define-enum/mini`',
  },
  {
    reason: 'A variant in a store silently went to `otherwise`.',
    places: [
      'variants/831eac1: a spread of *',
      'variants/831eac1: a clone of *',
      'variants/44fb729: a spread of *',
      'variants/44fb729: a clone of *',
    ],
    step: "A variants' `match`",
  },
  {
    reason: "Vue's and Immer's mapped types must stay variants, so they keep what a literal lacks.",
    places: ['programs/wrappers.ts: variantAsMapped'],
    step: 'a mapped type of a variant',
  },
  {
    reason: "Vue's `ref` keeps only public properties, so one of those must mark a variant.",
    places: ['signatures/keyof Variant.ts: *'],
    step: '`keyof` a variant',
  },
  {
    reason: 'It was `any`, which checked nothing.',
    places: ['signatures/pickMembers.ts: result', 'signatures/omitMembers.ts: result'],
    step: '`ReturnType<typeof pickMembers>`',
  },
  { reason: 'An issue is read by the person who typed the input, who cannot set an option.' },
  { reason: 'A handler that is no function threw a bare TypeError, which named no fix.' },
  {
    reason: 'A subset that can miss what stood for a removed member need not be refused.',
    places: ['subsets/44fb729: a further definition'],
  },
  {
    reason: 'The JSON of any other error has the properties that were added to it.',
    places: ['errors/44fb729: an added property'],
    step: 'The JSON of an `EnumParseError`',
  },
  {
    reason: 'An optional `value` in data is absent where it is `undefined`.',
    places: ['enums/831eac1', 'enums/44fb729', 'subsets/831eac1', 'subsets/44fb729'].map(
      (scope) => `${scope}: a row whose value is undefined`,
    ),
    step: 'A row whose `value` is `undefined`',
  },
  {
    reason: 'Unicode counts this line break as white space, although JavaScript does not.',
    places: ['enums/831eac1', 'enums/44fb729', 'subsets/831eac1', 'subsets/44fb729'].map(
      (scope) => `${scope}: U+0085 as white space`,
    ),
    step: 'U+0085',
  },
  {
    reason: 'Such a member was lost without a word.',
    places: ['defineFlags of define*: a member named like a helper'],
    step: '`defineFlags(E)`',
  },

  // From the third, 153c69e.
  {
    reason: 'A client of tRPC or Hono was given `{}` as the type of a map.',
    places: ['signatures/keyof a map.ts: table'],
    step: 'The inferred type of an `enumMap`',
  },
  {
    reason: 'The old number of a renumbered member was a miss, and so became the default.',
    places: ['enums/*: an alias that spells a number', 'subsets/*: an alias that spells a number'],
    step: 'An alias that spells a number',
  },
  {
    reason: "A class's method silently went to `otherwise`, and `this` was `undefined`.",
    places: ['handlers/*: method', 'handlers/*: this'],
    step: 'a handler that its object inherits',
  },
  {
    reason: 'The answer depended on which variants had been built before.',
    places: [
      'a clone of Measured',
      'a clone of Dated',
      'a clone of Reshaped',
      'a spread of Measured',
    ].map((kind) => `variants/153c69e: ${kind}`),
    step: 'A copy of a variant whose schema',
  },
  {
    reason: 'Children that were one object shared one result, with its defaults.',
    step: 'Each child of a recursive payload',
  },
  {
    reason: 'Such a flag was lost without a word.',
    places: ['defineEnum of defineFlags/*: a member named like a helper'],
    step: '`defineEnum(flags)`',
  },
  { reason: 'One signature must take both enums and variants.', step: '`openEnum` now takes' },
];
