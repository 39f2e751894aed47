import assert from 'node:assert';
import { inspect } from 'node:util';
import {
  comparator,
  defineEnum,
  EnumDefinitionError,
  enumMap,
  EnumParseError,
  enumSet,
} from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkProperty } from './support/property';

const Level = defineEnum(
  { Info: 'info', Warn: 'warn', Error: 'error' },
  { brand: 'Level', default: 'Info' },
);

describe('enumMap', () => {
  it('is written by key and read by member', () => {
    const codes = enumMap(Level, { Error: null, Warn: 1, Info: 0 });
    expect(Level.values.map(codes.get)).toEqual([0, 1, null]);
    expect([...codes]).toEqual([
      ['info', 0],
      ['warn', 1],
      ['error', null],
    ]);
  });

  it('calls a function once for each member', () => {
    const lists = enumMap(Level, (member, entry) => [member, entry.key]);
    expect(lists.get('warn')).toEqual(['warn', 'Warn']);
    expect(lists.get('warn')).toBe(lists.get('warn'));
  });

  it('reads a shared value under its first key', () => {
    const Twins = defineEnum({ A: 1, B: 1 }, { allowDuplicates: true });
    expect(enumMap(Twins, { A: 'a', B: 'b' }).get(Twins.B)).toBe('a');
  });

  it.each([
    ['The table lacks "Warn", "Error": add every key.', { Info: 0 }],
    [
      'There is no key "Debug": remove it, or check its spelling.',
      { Info: 0, Warn: 0, Error: 0, Debug: 0 },
    ],
    [
      'The cell of "Warn" is undefined, where null would do.',
      { Info: 0, Warn: undefined, Error: 0 },
    ],
    ['Expected a record by key, but got an instance of Map.', new Map()],
  ])('refuses a table with %s', (message, table) => {
    expect(() => enumMap(Level, table)).toThrow(new EnumDefinitionError(message));
  });

  it('takes no inherited property for a row', () => {
    expect(() => enumMap(defineEnum(['toString']), {})).toThrow('The table lacks "toString"');
  });
});

describe('enumSet', () => {
  it('is stored as an array of members in declaration order', () => {
    expect(JSON.stringify(enumSet(Level, ['error', 'info', 'error']))).toBe('["info","error"]');
    expect([...enumSet(Level, JSON.parse('["error","info"]'))]).toEqual(['info', 'error']);
  });

  it('cannot be changed', () => {
    const members = ['info'];
    const set = enumSet(Level, members);
    members.push('warn');
    set.toJSON().push('warn');
    expect([Object.isFrozen(set), Object.isFrozen(set.values), [...set]]).toEqual([
      true,
      true,
      ['info'],
    ]);
  });

  it('prints and compares by its members', () => {
    expect(inspect(enumSet(Level, ['warn']))).toBe("{ values: [ 'warn' ] }");
    assert.deepStrictEqual(enumSet(Level, Level), enumSet(Level).complement());
    assert.notDeepStrictEqual(enumSet(Level, ['warn']), enumSet(Level));
  });
});

it.each([enumMap, enumSet, comparator])('asks for an enum of ours %#', (collect) => {
  expect(() => collect({ A: 1 })).toThrow(
    'Expected an enum made by defineEnum, but got an object.',
  );
});

it('orders members by declaration', () => {
  const compare = comparator(Level);
  expect(['error', 'info', 'warn'].sort(compare)).toEqual(['info', 'warn', 'error']);
  expect(Level.values.filter((level) => compare(level, Level.Warn) >= 0)).toEqual([
    'warn',
    'error',
  ]);
});

it.each(
  Object.entries({
    get: enumMap(Level, () => 1).get,
    has: enumSet(Level).has,
    enumSet: (member) => enumSet(Level, [member]),
    union: (member) => enumSet(Level).union([member]),
    intersection: (member) => enumSet(Level).intersection([member]),
    difference: (member) => enumSet(Level).difference([member]),
    comparator: (member) => comparator(Level)('info', member),
  }),
)('%s refuses a non-member, despite the default', (_, call) => {
  expect(() => call('debug')).toThrow(EnumParseError);
  expect(() => call(undefined)).toThrow(/^Invalid Level: got undefined/);
});

it('agrees with a native Set and with indexOf', () => {
  const drawn = fc
    .uniqueArray(fc.oneof(fc.nat(50), fc.stringMatching(/^[a-z]{0,2}$/)), {
      minLength: 1,
      size: 'medium',
    })
    .chain((list) =>
      fc.tuple(fc.constant(list), fc.shuffledSubarray(list), fc.shuffledSubarray(list)),
    );
  checkProperty(drawn, ([list, left, right]) => {
    const Subject = defineEnum(list);
    const [inLeft, inRight] = [new Set(left), new Set(right)];
    const set = enumSet(Subject, left);
    expect([set.size, list.map(set.has)]).toEqual([
      inLeft.size,
      list.map((each) => inLeft.has(each)),
    ]);
    expect([...set.union(right)]).toEqual(
      list.filter((each) => inLeft.has(each) || inRight.has(each)),
    );
    expect([...set.intersection(enumSet(Subject, right))]).toEqual(
      list.filter((each) => inLeft.has(each) && inRight.has(each)),
    );
    expect([...set.difference(inRight)]).toEqual(
      list.filter((each) => inLeft.has(each) && !inRight.has(each)),
    );
    expect([...set.complement()]).toEqual(list.filter((each) => !inLeft.has(each)));
    expect([...left].sort(comparator(Subject))).toEqual(list.filter((each) => inLeft.has(each)));
    const positions = enumMap(
      Subject,
      Object.fromEntries(list.map((each, position) => [each, position])),
    );
    expect(left.map(positions.get)).toEqual(left.map((each) => list.indexOf(each)));
  });
});

describe("an enumMap's cells", () => {
  const Verb = defineEnum(
    { Put: 'put', get: 'GET', toJSON: 2, Set: 'put' },
    { allowDuplicates: true },
  );
  const costs = enumMap(Verb, { Put: 3, get: { cached: true }, toJSON: null });
  const STORED = '{"Put":3,"get":{"cached":true},"toJSON":null}';

  it('are stored by key, even under the name of a method', () => {
    expect(JSON.stringify(costs)).toBe(STORED);
  });

  it('open from their stored form', () => {
    expect([...enumMap(Verb, JSON.parse(STORED))]).toEqual([...costs]);
  });

  it('are printed by key', () => {
    expect(inspect(costs)).toBe('{ Put: 3, get: { cached: true }, toJSON: null }');
    expect(inspect(costs, { customInspect: false })).toContain('Put: 3');
  });

  it('decide whether two maps are equal', () => {
    const cells = () => JSON.parse(STORED);
    expect(enumMap(Verb, cells())).toStrictEqual(costs);
    expect(enumMap(Verb, { ...cells(), get: { cached: false } })).not.toEqual(costs);
    expect(enumMap(Level, () => 1)).not.toEqual(costs);
  });

  it('can be read from a clone', () => {
    expect(structuredClone(costs).get('GET')).toEqual({ cached: true });
    expect([...structuredClone(costs)]).toEqual([...costs]);
  });

  it('cannot be changed', () => {
    expect(Object.isFrozen(costs)).toBe(true);
    expect(['set', 'delete', 'clear'].filter((name) => name in costs)).toEqual([]);
  });

  it('can still be read through a spread', () => {
    expect({ ...costs }.get('put')).toBe(3);
  });
});
