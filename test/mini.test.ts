import * as full from 'define-enum';
import * as mini from 'define-enum/mini';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { awkwardInputs, awkwardTexts } from './support/awkward-inputs';
import { checkProperty } from './support/property';
import { thrownBy } from './support/thrown';

const { defineEnum, EnumDefinitionError, EnumParseError } = mini;
const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });

describe('as a subset of the full entry', () => {
  const helperNames = Object.getOwnPropertyNames(full.defineEnum(['a']));
  const INHERITED = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'toJSON', 'then'];
  const NUMERIC = ['0', '-0', '1', '01', '1.0', '-1', '1.5', 'NaN', '', ' '];
  const key = fc.oneof(
    fc.constantFrom(...helperNames, ...INHERITED),
    fc.constantFrom('A', 'B', ...NUMERIC),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const value = fc.oneof(key, fc.constantFrom(0, -0, 1, -1, 1.5), fc.integer());
  const cell = fc.oneof(
    { weight: 60, arbitrary: value },
    { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity, null, undefined, true, 1n) },
  );
  const pairs = (held) => fc.array(fc.tuple(key, held), { maxLength: 12 });
  const asNativeEnum = (members) =>
    members.flatMap((pair) => (typeof pair[1] === 'number' ? [pair, [pair[1], pair[0]]] : [pair]));
  const definition = fc.oneof(
    fc.array(cell, { maxLength: 12 }),
    fc.uniqueArray(value, { minLength: 8, maxLength: 20, selector: String }),
    pairs(cell).map(Object.fromEntries),
    pairs(value).map(asNativeEnum).map(Object.fromEntries),
  );
  const options = fc.record(
    { brand: fc.constant('Brand'), name: fc.constant('Name'), allowDuplicates: fc.boolean() },
    { requiredKeys: [] },
  );

  /** What a call gives or throws, without the message. */
  function outcomeOf(call) {
    try {
      return { result: call() };
    } catch ({ constructor, enumName, received, expected }) {
      return { constructor, enumName, received, expected };
    }
  }

  const behaviourOf = (subject, inputs) => ({
    enumerable: Object.entries(subject),
    lists: [subject.values, subject.keys, Object.entries(subject.members)],
    frozen: [subject, subject.values, subject.keys, subject.members].map(Object.isFrozen),
    mapped: inputs.map(subject.parseOr),
    answers: inputs.map((input) => [
      ...['has', 'hasKey', 'byValue', 'fromKey'].map((name) => subject[name](input)),
      subject.parseOr(input, 7),
      subject.parseOr(input, 'no index', []),
      outcomeOf(() => subject.parse(input)),
    ]),
  });

  it('refuses the same definitions, and gives the same answers', () => {
    const seen = { refused: 0, small: 0, large: 0 };
    const strangers = fc.array(fc.oneof(cell, fc.anything()), { maxLength: 5 });
    checkProperty(definition, options, strangers, (given, chosen, others) => {
      // That key marks a finished enum, which only the full entry takes.
      fc.pre(!Object.hasOwn(given, '~standard'));
      const inputs = [...Object.entries(given).flat(), 0, -0, ...others];
      const [small, whole] = [mini, full].map((entry) =>
        outcomeOf(() => behaviourOf(entry.defineEnum(given, chosen), inputs)),
      );
      expect(small).toEqual(whole);
      const count = small.result?.lists[0].length;
      seen[count ? (count > 8 ? 'large' : 'small') : 'refused']++;
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
  });

  it('hides every name that the full entry hides', () => {
    expect(Object.keys(defineEnum(helperNames))).toEqual(['a']);
  });

  it('shares its error classes and `mirror`’s behaviour', () => {
    expect(thrownBy(() => Color.parse('pink'))).toBeInstanceOf(full.EnumParseError);
    expect(thrownBy(() => full.defineEnum([]))).toBeInstanceOf(EnumDefinitionError);
    expect(defineEnum(mini.mirror({ Low: 1 })).byValue(1)).toBe('Low');
  });
});

describe('a definition', () => {
  it.each([
    ['no members', [], {}, 'got no members.'],
    ['a shared value', { Ok: 200, Fine: 200 }, {}, 'got 200 twice.'],
    ['a repeated item', ['a', 'a'], { allowDuplicates: true }, 'got "a" twice.'],
    ['a bad value', { Ok: null }, {}, 'got null for "Ok".'],
    ['rows', { Ok: { value: 200 } }, {}, 'got object for "Ok".'],
    ['a list of rows', [{ key: 'Ok' }], {}, 'got object for'],
    ['another option', ['a'], { trim: true }, 'got trim; import define-enum.'],
    ['an enum', Color, {}, 'got no members.'],
    ['an enum of the full entry', full.defineEnum(['a'], { trim: true }), {}, 'got no members.'],
    ['a string', 'abc', {}, 'got no members.'],
    ['a Set', new Set(['a']), {}, 'got no members.'],
    ['nothing', undefined, {}, 'got no members.'],
  ])('is refused for %s', (_, definition, options, text) => {
    const error = thrownBy(() => defineEnum(definition, { name: 'Code', ...options }));
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error.message).toContain(`Invalid Code: ${text}`);
  });

  it('is copied, and left unfrozen', () => {
    const list = ['a'];
    const Letter = defineEnum(list);
    list.push('b');
    expect([Letter.values, Letter.has('b')]).toEqual([['a'], false]);
  });
});

describe('a miss', () => {
  it.each([
    ['pink', '"pink"'],
    ['a\n"b"\u001b', String.raw`"a\n\"b\"\u001b"`],
    ['x'.repeat(41), `"${'x'.repeat(40)}..."`],
    ['é \u009b\u2028\u202e\u00a0\u{e0001}', String.raw`"é \u{9b}\u{2028}\u{202e}\u{a0}\u{e0001}"`],
    [404, '404'],
    [NaN, 'NaN'],
    [null, 'null'],
    [undefined, 'undefined'],
    [['red'], 'object'],
  ])('names the enum and shows %j', (input, shown) => {
    expect(thrownBy(() => Color.parse(input)).message).toBe(`Invalid Color: got ${shown}.`);
  });

  it.each([...awkwardInputs, ...awkwardTexts])('is one short line for %s', (_, input) => {
    const error = thrownBy(() => Color.parse(input));
    expect(error).toBeInstanceOf(EnumParseError);
    expect(error.message).toMatch(/^[^\n\r]{1,300}$/);
    expect(Object.is(error.received, input)).toBe(true);
  });

  it('keeps the input and the members from loggers', () => {
    const error = thrownBy(() => Color.parse('pink'));
    expect(Object.keys(error)).toEqual(['name']);
    expect(JSON.parse(JSON.stringify(error))).toEqual({ name: error.name, message: error.message });
  });
});

it.each([
  ['defineEnum', (small) => full.defineEnum(small)],
  ['omitMembers', (small) => full.omitMembers(small, ['settings'])],
  ['pickMembers', (small) => full.pickMembers(small, ['settings'])],
  ['extendEnum', (small) => full.extendEnum(small, ['more'])],
  ['extendEnum, as the addition', (small) => full.extendEnum(['more'], small)],
  ['withProps', (small) => full.withProps(small, { settings: {} })],
  ['defineFlags', (small) => full.defineFlags(small)],
  ['enumSet', (small) => full.enumSet(small)],
])('is refused by %s, which would lose a member that is named like a helper', (_, use) => {
  expect(() => use(defineEnum(['members', 'settings']))).toThrow(
    new EnumDefinitionError('This enum is from define-enum/mini: pass defineEnum(E.members).'),
  );
});
