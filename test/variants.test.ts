import { defineEnum, defineVariants, EnumDefinitionError, EnumParseError } from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { awkwardInputs, awkwardTexts } from './support/awkward-inputs';
import { checkProperty } from './support/property';
import { thrownBy } from './support/thrown';

const isShort = (value) => typeof value === 'number' && value >= 0 && value <= 1;
const isLong = (value) => typeof value === 'number' && value > 1;
const Size = defineVariants({ Short: isShort, Long: isLong, Unknown: null }, { name: 'Size' });
const schemaOf = (validate, more) => ({
  '~standard': { version: 1, vendor: 'test', validate, ...more },
});

it('builds a frozen value, or names the tag whose payload is bad', () => {
  expect(Size.Short(0.5)).toStrictEqual({ tag: 'Short', value: 0.5 });
  expect(Object.isFrozen(Size.Short(0.5))).toBe(true);
  const error = thrownBy(() => Size.Short(2));
  expect(error).toBeInstanceOf(EnumParseError);
  expect([error.message, error.received]).toEqual([
    'Invalid Size: got a bad value for "Short". Refused by its type guard',
    2,
  ]);
});

it('is stored as its tag and value', () => {
  const stored = '[{"tag":"Long","value":2},{"tag":"Unknown"}]';
  expect(JSON.stringify([Size.Long(2), Size.Unknown('ignored')])).toBe(stored);
  expect(JSON.parse(stored).map(Size.parse).map(Size.has)).toEqual([true, true]);
});

it('validates once, and keeps what the schema gives', () => {
  const validate = vi.fn((text) => ({ value: text.trim() }));
  const Note = defineVariants({ Text: schemaOf(validate) });
  const note = Note.Text(' a ');
  expect([note.value, Note.has(note), Note.parse(note) === note]).toEqual(['a', true, true]);
  expect(validate).toHaveBeenCalledOnce();
});

it("lets neither a literal, a copy nor another definition's value pose as a variant", () => {
  const Twin = defineVariants({ Short: () => true });
  for (const posing of [
    { tag: 'Short', value: 1 },
    { ...Size.Short(1) },
    Object.create(Size.Short(1)),
    Twin.Short(1),
  ]) {
    expect(Size.has(posing)).toBe(false);
  }
});

it('has its tags as an enum, and constructors named like helpers under members', () => {
  expect([Size.tags.values, Object.keys(Size)]).toEqual(
    Array(2).fill(['Short', 'Long', 'Unknown']),
  );
  expect(defineVariants({ tags: null }).members.tags()).toEqual({ tag: 'tags' });
});

it('matches by tag', () => {
  const describeSize = (size) => Size.match(size, { Short: ({ value }) => value }, () => 'other');
  expect([Size.Short(1), Size.Unknown(), 7].map(describeSize)).toEqual([1, 'other', 'other']);
});

describe('match, given what no constructor made', () => {
  const otherwise = (input) => ['otherwise', input];
  const valueIn = (subject, input) =>
    subject.match(input, { [input.tag]: ({ value }) => value }, otherwise);

  it.each([
    ['a spread', (variant) => ({ ...variant })],
    ['a proxy', (variant) => new Proxy(variant, {})],
    ['a clone', structuredClone],
  ])('hands a checked variant to the handler of %s', (_, copy) => {
    for (const variant of [Size.Short(1), Size.Unknown()]) {
      const handled = Size.match(copy(variant), { [variant.tag]: (given) => given }, otherwise);
      expect([handled, Size.has(handled)]).toStrictEqual([variant, true]);
    }
  });

  it.each([
    { tag: 'Short', value: 2 },
    { tag: 'Short', value: 1, unit: 'cm' },
    { tag: 'toString' },
    Object.create(Size.Short(1)),
  ])('gives the miss %o to otherwise, or throws as parse does', (input) => {
    expect(valueIn(Size, input)).toEqual(['otherwise', input]);
    expect(() => Size.match(input, { Short: () => 1 })).toThrow(thrownBy(() => Size.parse(input)));
  });

  it('gives otherwise the input itself where the tag has no handler', () => {
    const copy = { tag: 'Long', value: 2 };
    expect(Size.match(copy, { Short: () => 1 }, (input) => input)).toBe(copy);
  });

  const Field = defineVariants({
    Day: z.iso.date().transform((text) => new Date(text)),
    Name: z.string().trim(),
  });

  it('knows an object that the schema made, though the schema would not take it back', () => {
    const day = Field.Day('2000-01-01');
    expect(valueIn(Field, { ...day })).toBe(day.value);
    expect(valueIn(Field, { ...day, tag: 'Name' })[0]).toBe('otherwise');
    expect(valueIn(Field, { ...day, note: '' })[0]).toBe('otherwise');
  });

  it.each([
    [
      'a date in a field',
      z.object({ at: z.string().transform((at) => new Date(at)) }),
      { at: '2000' },
    ],
    ['a scaled field', z.object({ total: z.number().transform((n) => n * 100) }), { total: 5 }],
    ['a record from a date', z.date().transform((at) => ({ ms: +at })), new Date(0)],
    ['a list from a set', z.set(z.number()).transform((set) => [...set]), new Set([1])],
    ['a scaled item', z.array(z.number().transform((n) => n * 2)), [1]],
  ])('knows a spread and a proxy whose payload is %s', (_, Made, given) => {
    const Subject = defineVariants({ Made });
    const variant = Subject.Made(given);
    expect(valueIn(Subject, { ...variant })).toBe(variant.value);
    expect(valueIn(Subject, new Proxy(variant, {}))).toBe(variant.value);
  });

  it("gives the handler the schema's output", () => {
    expect(valueIn(Field, { tag: 'Day', value: '2000-01-01' })).toEqual(new Date('2000-01-01'));
    expect(valueIn(Field, { tag: 'Name', value: ' a ' })).toBe('a');
  });

  it.each([
    ['doubles a number', z.number().transform((n) => n * 2), 5],
    [
      'scales past its own limit',
      z
        .number()
        .max(100)
        .transform((n) => n * 100),
      0.5,
    ],
    ['scales a field', z.object({ total: z.bigint().transform((n) => n * 100n) }), { total: 5n }],
    ["doubles a set's items", z.set(z.number().transform((n) => n * 2)), new Set([1])],
  ])('refuses a clone, and never guesses, where the schema %s', (_, Made, given) => {
    const Subject = defineVariants({ Made });
    const variant = Subject.Made(given);
    expect(valueIn(Subject, variant)).toBe(variant.value);
    expect(() => valueIn(Subject, structuredClone(variant))).toThrow(
      'The schema of "Made" does not take its own output unchanged',
    );
    for (const value of [
      null,
      {},
      { at: 5 },
      {
        get at() {
          throw new Error('unreadable');
        },
      },
    ]) {
      expect(valueIn(Subject, { tag: 'Made', value })[0]).toBe('otherwise');
    }
  });

  it.each([
    ["gives a text's length", z.string().transform((text) => text.length), 'abc', 3],
    ['gives a boolean for text', z.stringbool(), 'yes', true],
    ['splits text', z.string().transform((text) => text.split(',')), 'a,b', ['a', 'b']],
    [
      'gives a date in a field',
      z.object({ at: z.string().transform((at) => new Date(at)) }),
      { at: '2000' },
      { at: new Date('2000') },
    ],
  ])('misses a clone whatever was built before, where the schema %s', (_, Made, given, value) => {
    const Subject = defineVariants({ Made });
    const clone = { tag: 'Made', value };
    expect(valueIn(Subject, clone)).toEqual(['otherwise', clone]);
    expect(valueIn(Subject, Subject.Made(given))).toEqual(value);
    expect(valueIn(Subject, clone)).toEqual(['otherwise', clone]);
    expect(() => Subject.match(clone, { Made: () => 1 })).toThrow(EnumParseError);
  });

  it('refuses a clone that holds a variant whose schema would run twice', () => {
    const Tree = defineVariants({
      Cents: z.number().transform((n) => n * 100),
      Name: z.string().trim(),
      Group: z.array(z.unknown().transform((child) => Tree.parse(child))),
    });
    const cloneOf = (leaf) => structuredClone(Tree.Group([Tree.Group([leaf])]));
    expect(() => valueIn(Tree, cloneOf(Tree.Cents(5)))).toThrow('The schema of "Cents"');
    expect(valueIn(Tree, cloneOf(Tree.Name(' a ')))).toEqual([Tree.Group([Tree.Name('a')])]);
  });

  it('reads a frozen copy, which is no variant', () => {
    const frozen = Object.freeze({ ...Size.Short(1) });
    expect([Size.has(frozen), valueIn(Size, frozen)]).toEqual([false, 1]);
  });

  it('gives otherwise a bad payload of the right shape, where the schema takes its output', () => {
    const Shape = defineVariants({ Box: z.object({ width: z.number().positive() }) });
    Shape.Box({ width: 1 });
    expect(valueIn(Shape, { tag: 'Box', value: { width: -1 } })[0]).toBe('otherwise');
  });

  it('tells apart two tags that hold one object', () => {
    const shared = new Date();
    const toShared = z.string().transform(() => shared);
    const Pair = defineVariants({ Left: toShared, Right: toShared });
    const copies = [Pair.Left(''), Pair.Right('')].map((variant) => ({ ...variant }));
    expect(copies.map((copy) => valueIn(Pair, copy))).toEqual([shared, shared]);
  });

  it('reads a copy whose payload holds itself', () => {
    const Ring = defineVariants({ Link: schemaOf((value) => ({ value: structuredClone(value) })) });
    const link = {};
    link.next = link;
    expect(valueIn(Ring, structuredClone(Ring.Link(link)))).toEqual(link);
  });
});

describe('an alias', () => {
  const options = { aliases: { Credit: 'Card', Debit: 'Card', Coins: 'Cash', 7: 'Cash' } };
  const Pay = defineVariants({ Card: z.string(), Cash: null }, options);

  it('reads as its new tag, which is what is written', () => {
    const read = JSON.parse('[{"tag":"Credit","value":"42"},{"tag":"Coins"}]').map(Pay.parse);
    expect(JSON.stringify(read)).toBe('[{"tag":"Card","value":"42"},{"tag":"Cash"}]');
    expect(read.every(Pay.has)).toBe(true);
    expect(Pay.match({ tag: 'Debit', value: '1' }, { Card: ({ tag }) => tag }, () => 0)).toBe(
      'Card',
    );
  });

  it("has the new tag's payload, and is always text", () => {
    expect(() => Pay.parse({ tag: 'Credit', value: 42 })).toThrow('a bad value for "Card"');
    expect([Pay.parseOr({ tag: '7' }), Pay.parseOr({ tag: 7 })]).toEqual([Pay.Cash(), undefined]);
  });

  it('is read by the tags, and is neither a tag nor a constructor', () => {
    expect([Pay.tags.parse('Coins'), Pay.tags.has('Coins')]).toEqual(['Cash', false]);
    expect([Pay.tags.values, Object.keys(Pay.members)]).toEqual(Array(2).fill(['Card', 'Cash']));
  });

  it('is in the input schema alone', () => {
    const tagsIn = (side) =>
      Pay['~standard'].jsonSchema[side]({ target: 'draft-07' }).anyOf.map(
        (each) => each.properties.tag.enum,
      );
    expect(tagsIn('input')).toEqual([
      ['Card', 'Credit', 'Debit'],
      ['Cash', '7', 'Coins'],
    ]);
    expect(tagsIn('output')).toEqual([['Card'], ['Cash']]);
  });

  it.each([
    [{ Cash: 'Card' }, 'The alias "Cash" is already the value of "Cash": remove the alias.'],
    [{ Old: 'Gone' }, 'The alias "Old" names "Gone", which is no key: name a member by its key.'],
    [['Card'], 'The option aliases takes a record from spelling to key, but got an array.'],
  ])('is refused as %o', (aliases, message) => {
    expect(() => defineVariants({ Card: null, Cash: null }, { aliases })).toThrow(
      new EnumDefinitionError(message),
    );
  });
});

describe('a miss', () => {
  it.each([
    [{ tag: 'Shrot', value: 1 }, ['tag'], 'Did you mean "Short"?'],
    [{ tag: 'constructor' }, ['tag'], 'Invalid Size tag: got "constructor"'],
    [{ tag: 'Short' }, ['value'], 'Refused by its type guard'],
    [{ tag: 'Unknown', value: 1 }, ['value'], 'Expected no value'],
    [{ tag: 'Short', value: 1, unit: 'cm' }, [], 'got "unit"; expected only tag and value'],
    ['Short', [], 'expected { tag, value }'],
  ])('of %o has its path and cause', (input, path, cause) => {
    const issues = [{ path, message: expect.stringContaining(cause) }];
    const { error } = Size.safeParse(input);
    expect([error.message, error.issues]).toEqual([expect.stringContaining(cause), issues]);
    expect(Size['~standard'].validate(input)).toEqual({ issues });
    expect(Size.parseOr(input, null)).toBeNull();
  });

  it('proposes no option for a miscased tag, because variants have none', () => {
    expect(Size.safeParse({ tag: 'short' }).error.message).toMatch(
      /"Unknown"\. Did you mean "Short"\?$/,
    );
  });

  it.each([
    ['guard', (value) => value.width > 0],
    ['schema', schemaOf((value) => ({ value: value.width }))],
  ])('is what a %s that throws gives, with the cause', (_, Box) => {
    const Shape = defineVariants({ Box });
    const { error } = Shape.safeParse({ tag: 'Box', value: null });
    expect(error.issues).toEqual([{ message: 'Checking it threw an error', path: ['value'] }]);
    expect(error.cause).toBeInstanceOf(TypeError);
    expect(() => Shape.Box(null)).toThrow(EnumParseError);
  });

  it("keeps all of a payload's issues, and a short message", () => {
    const issues = [
      { message: 'too\nwide'.repeat(999), path: [{ key: 'sides' }, 2] },
      { message: 'odd' },
    ];
    const { error } = defineVariants({ Box: schemaOf(() => ({ issues })) }).safeParse({
      tag: 'Box',
    });
    expect(error.issues.map(({ path }) => path)).toEqual([['value', 'sides', 2], ['value']]);
    expect(error.message).toMatch(
      /^Invalid value: got a bad value for "Box" at "sides\.2"\. too wide.{1,200}1 more\)$/,
    );
  });

  it.each([...awkwardInputs, ...awkwardTexts])(
    'of %s is a short error, in any position',
    (_, awkward) => {
      for (const input of [awkward, { tag: awkward }, { tag: 'Short', value: awkward }]) {
        const error = thrownBy(() => Size.parse(input));
        expect(error).toBeInstanceOf(EnumParseError);
        expect(error.message).toMatch(/^.{1,499}$/);
      }
    },
  );
});

describe('a zod payload, which answers with a promise when a check throws', () => {
  const Nested = z.lazy(() => z.array(Nested));
  const Data = defineVariants({
    Json: z.string().transform((text) => JSON.parse(text)),
    Nested,
    Remote: z.string().refine(async () => true),
  });

  // vitest fails the run if a rejection goes unhandled.
  it.each([
    ['Json', '{', SyntaxError],
    ['Nested', Array.from({ length: 100_000 }).reduce((inner) => [inner], []), RangeError],
  ])('gives a miss for %s', async (tag, value, Cause) => {
    expect(Data.safeParse({ tag, value }).error.cause).toBeInstanceOf(Cause);
    expect(Data.parseOr({ tag, value }, null)).toBeNull();
    await new Promise((resolve) => setTimeout(resolve));
  });

  it('is still refused if it is asynchronous', () => {
    expect(() => Data.parseOr({ tag: 'Remote', value: '' }, null)).toThrow(EnumDefinitionError);
  });
});

it.each([
  ['schema', schemaOf(async (value) => ({ value }))],
  ['schema that rejects', schemaOf(() => Promise.reject(new Error('offline')))],
  ['guard', async () => true],
])('refuses an asynchronous %s', (_, payload) => {
  expect(() => defineVariants({ Remote: payload }).Remote(1)).toThrow(
    new EnumDefinitionError(
      'The payload of "Remote" gave a promise: use a synchronous schema or guard.',
    ),
  );
});

it.each([
  [{}, {}, 'Variants need at least one tag.'],
  [
    { A: undefined },
    {},
    'The payload of "A" must be a Standard Schema, a type guard or null, but got undefined.',
  ],
  [
    { A: null },
    { trim: true },
    'There is no option "trim": use one of name, brand, message, aliases.',
  ],
  [new Map(), {}, 'Variants are a record from tag to payload, but got an instance of Map.'],
  [{ A: null }, { name: 1 }, 'The option name takes a string, but got 1.'],
])('refuses the definition %o with %o', (definition, options, message) => {
  expect(() => defineVariants(definition, options)).toThrow(new EnumDefinitionError(message));
});

it('has a JSON Schema where every payload has one', () => {
  const input = (subject) => subject['~standard'].jsonSchema.input({ target: 'draft-07' });
  const tagged = (tag, value) => ({
    type: 'object',
    properties: { tag: { type: 'string', enum: [tag] }, value },
    required: value ? ['tag', 'value'] : ['tag'],
    additionalProperties: false,
  });
  expect(input(defineVariants({ None: null, Bit: defineEnum([0, 1]) }))).toEqual({
    anyOf: [tagged('None'), tagged('Bit', { type: 'integer', enum: [0, 1] })],
  });
  expect(() => input(Size)).toThrow('The payload of "Short" has no JSON Schema');
});

it('accepts just what its guards accept, and keeps it through JSON', () => {
  const accepts = { Short: isShort, Long: isLong, Unknown: (value) => value === undefined };
  const values = fc.oneof(
    fc.nat(6).map((halves) => halves / 2),
    fc.string(),
    fc.constant(undefined),
  );
  checkProperty(fc.constantFrom('Short', 'Long', 'Unknown', 'Other'), values, (tag, value) => {
    const { success, data } = Size.safeParse({ tag, value });
    expect(success).toBe(accepts[tag]?.(value) ?? false);
    if (success) expect(Size.parse(JSON.parse(JSON.stringify(data)))).toEqual({ tag, value });
  });
});

it("does not take input that quotes zod's words for an asynchronous schema", () => {
  const Word = defineEnum(['a']);
  const Note = defineVariants({ Text: z.string().transform(Word.parse) });
  expect(Note.parseOr({ tag: 'Text', value: 'synchronous parse' }, null)).toBeNull();
});
