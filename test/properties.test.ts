import { defineEnum } from 'define-enum';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkProperty } from './support/property';

// A small alphabet, so that spellings collide often.
const word = fc.string({ unit: fc.constantFrom('a', 'A', 'b', '-', '_', ' '), maxLength: 3 });
const number = fc.integer({ min: -2, max: 6 });
const value = fc.oneof(word, number);
const input = fc.oneof(
  value,
  number.map(String),
  number.map((n) => ` ${n}`),
  fc.anything(),
);

const members = fc.uniqueArray(fc.tuple(word, value), {
  minLength: 1,
  maxLength: 14,
  size: 'max',
  selector: ([key]) => key,
});
const SWITCHES = ['trim', 'ignoreCase', 'ignoreSeparators', 'numericStrings', 'acceptKeys'];

const tolerances = fc.record(Object.fromEntries(SWITCHES.map((option) => [option, fc.boolean()])));

const enums = fc
  .tuple(members, tolerances, fc.array(fc.tuple(word, fc.nat()), { maxLength: 2 }))
  .map(([pairs, tolerance, picks]) => {
    const aliases = picks
      .filter(([alias]) => pairs.every(([, value]) => value !== alias))
      .map(([alias, pick]) => [alias, pairs[pick % pairs.length][0]]);
    const options = { ...tolerance, allowDuplicates: true, aliases: Object.fromEntries(aliases) };
    return { pairs, options, Subject: defineEnum(Object.fromEntries(pairs), options) };
  });

/** The options, with each combination of them turned off. */
const weakenings = (options, names) =>
  names.reduce(
    (all, name) => all.flatMap((each) => [each, { ...each, [name]: undefined }]),
    [options],
  );

/** The members that the closest kind of spelling gives: exact, then exact but further, then loose. */
function naiveMatches(pairs, options, text) {
  const valueOf = (key) => pairs.find(([each]) => each === key)[1];
  const own = pairs.map(([, value]) => [value, value]);
  const further = [
    ...Object.entries(options.aliases ?? {}).map(([alias, key]) => [alias, valueOf(key)]),
    ...(options.acceptKeys ? pairs : []),
  ];
  const trim = (each) => (options.trim ? each.trim() : each);
  const simplify = (each) => {
    const cased = options.ignoreCase ? trim(each).toLowerCase() : trim(each);
    return options.ignoreSeparators ? cased.replace(/[-_ ]/g, '') : cased;
  };
  const tolerates = (spelling) =>
    typeof text === 'string' &&
    (typeof spelling === 'number'
      ? options.numericStrings && trim(text) === `${spelling}`
      : simplify(spelling) === simplify(text));
  const tiers = [
    own.filter(([spelling]) => spelling === text),
    further.filter(([spelling]) => spelling === text),
    [...own, ...further].filter(([spelling]) => tolerates(spelling)),
  ];
  const tier = tiers.findIndex((matches) => matches.length);
  return { isExact: tier < 2, members: [...new Set(tiers[tier]?.map(([, value]) => value))] };
}

/** The contract, by scanning. */
function naiveParse({ pairs, options }, text) {
  const { isExact, members } = naiveMatches(pairs, options, text);
  const readings = isExact
    ? [members]
    : weakenings(options, [...SWITCHES, 'aliases']).map(
        (fewer) => naiveMatches(pairs, fewer, text).members,
      );
  const answers = new Set(readings.filter((each) => each.length === 1).flat());
  return answers.size === 1 ? [...answers][0] : undefined;
}

it('reads any input as a naive model does', () => {
  checkProperty(enums, fc.array(input, { minLength: 20, maxLength: 20 }), (drawn, inputs) => {
    for (const each of inputs) {
      expect(drawn.Subject.parseOr(each, undefined)).toBe(naiveParse(drawn, each));
      expect(drawn.Subject.has(each)).toBe(drawn.pairs.some(([, value]) => value === each));
      expect(drawn.Subject.hasKey(each)).toBe(drawn.pairs.some(([key]) => key === each));
    }
  });
});

it('loses or changes no answer with a further option, unless that has an answer of its own', () => {
  const texts = fc.array(fc.oneof(word, number.map(String)), { minLength: 30, maxLength: 30 });
  checkProperty(
    enums,
    fc.constantFrom(...SWITCHES),
    texts,
    ({ Subject, options }, added, inputs) => {
      const readerWith = (changed) => defineEnum(Subject, changed).parseOr;
      const before = readerWith({ [added]: false });
      const after = readerWith({ [added]: true });
      const others = [...SWITCHES, 'aliases'].filter((name) => name !== added);
      for (const text of inputs) {
        if (before(text) === undefined || after(text) === before(text)) continue;
        const rivals = weakenings({ ...options, [added]: true }, others)
          .map((fewer) => readerWith(fewer)(text))
          .filter((answer) => answer !== undefined && answer !== before(text));
        expect(rivals).not.toEqual([]);
        // Two answers tie, and give a miss. Only an exact key is closer than any loose match.
        if (added !== 'acceptKeys' || !Subject.hasKey(text)) expect(after(text)).toBeUndefined();
      }
    },
  );
});

it('has helpers that agree with each other', () => {
  checkProperty(enums, fc.array(input), ({ Subject }, inputs) => {
    const parsed = inputs.map((each) => Subject.parseOr(each, undefined));
    for (const [position, each] of inputs.entries()) {
      const member = parsed[position];
      expect(Subject.safeParse(each).data).toBe(member);
      expect(Subject['~standard'].validate(each).value).toBe(member);
      expect(Subject.entryBy('value', each)?.value).toBe(member);
      expect(Subject.fromKey(Subject.byValue(each))).toBe(member);
      if (member === undefined)
        expect(() => Subject.parse(each)).toThrow(/^Invalid value: .{1,480}$/);
      else expect(Subject.parse(each)).toBe(member);
    }
    const { valid, invalid } = Subject.partition(inputs);
    expect(valid).toEqual(parsed.filter((member) => member !== undefined));
    expect(invalid).toEqual(inputs.filter((_, position) => parsed[position] === undefined));
  });
});

it('never lets tolerance change the answer for an exact value or key', () => {
  checkProperty(enums, ({ pairs, Subject }) => {
    expect(Subject.values).toEqual([...new Set(pairs.map(([, value]) => value))]);
    for (const [key, value] of pairs) {
      const [firstKey] = pairs.find(([, each]) => each === value);
      expect([Subject.parse(value), Subject.fromKey(key)]).toEqual([value, value]);
      expect(Subject.byValue(value)).toBe(firstKey);
      expect(Subject.byOrdinal(Subject.entryOf(value).ordinal)).toBe(firstKey);
    }
  });
});

it('never reads the text of one number as another', () => {
  const numeral = fc
    .oneof(fc.integer({ min: -20, max: 20 }), fc.constantFrom(0.5, -0.5, 1e-7, 1e21))
    .map(String);
  checkProperty(numeral, numeral, tolerances, (declared, given, options) => {
    const found = defineEnum([declared], options).parseOr(given, null);
    expect(found).toBe(declared === given ? declared : null);
  });
});
