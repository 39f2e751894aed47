import { defineEnum, defineVariants, EnumDefinitionError, EnumParseError } from 'define-enum';
import { describe, expect, it } from 'vitest';
import { thrownBy } from './support/thrown';

const Pet = defineEnum(['DOG', 'CAT'], { name: 'Pet' });
const Light = defineEnum({ Red: 1, Green: 2 });

describe('reading one input', () => {
  it('gives the member, the fallback or a result', () => {
    expect(Pet.parse('DOG')).toBe('DOG');
    expect(Pet.parseOr('BIRD', null)).toBeNull();
    expect(Pet.safeParse('CAT')).toEqual({ success: true, data: 'CAT' });
    const { success, error } = Pet.safeParse('BIRD');
    expect([success, error.received]).toEqual([false, 'BIRD']);
  });

  it('takes zero and the empty string for members', () => {
    const Falsy = defineEnum({ None: 0, Empty: '', '': 'blank' }, { default: '' });
    expect([Falsy.parseOr(0, 'x'), Falsy.parseOr('', 'x')]).toEqual([0, '']);
    expect(Falsy.parseOr(-0, 'x')).toBe(0);
    expect([Falsy.byValue(''), Falsy.fromKey('None'), Falsy.parseOr(7)]).toEqual([
      'Empty',
      0,
      'blank',
    ]);
    expect(Falsy.match('blank', { '': () => 'found' }, () => 'other')).toBe('found');
  });

  it('needs no `this`', () => {
    const { has, parse, byValue, parseAll } = Pet;
    expect(['DOG', 'BIRD'].filter(has).map(parse).map(byValue)).toEqual(['DOG']);
    expect([['CAT']].map(parseAll)).toEqual([['CAT']]);
    expect([['CAT', 1]].map(Pet.partition)).toEqual([{ valid: ['CAT'], invalid: [1] }]);
  });
});

describe('reading many inputs', () => {
  it('partitions in input order', () => {
    expect(Pet.partition(['CAT', 'BIRD', 'DOG', 7])).toEqual({
      valid: ['CAT', 'DOG'],
      invalid: ['BIRD', 7],
    });
  });

  it('takes any iterable', () => {
    expect(Pet.parseAll(new Set(['CAT']))).toEqual(['CAT']);
    expect(Pet.parseAll(Pet)).toEqual(['DOG', 'CAT']);
    expect(Pet.parseAll([])).toEqual([]);
  });

  it('lists the bad items by position in one error', () => {
    expect(thrownBy(() => Pet.parseAll(['DOG', 'BIRD', 'FISH'])).message).toBe(
      'Invalid Pet: got "BIRD" at index 1, "FISH" at index 2; expected "DOG", "CAT".',
    );
  });

  it('asks for a list in place of a string', () => {
    for (const helper of [Pet.parseAll, Pet.partition]) {
      const error = thrownBy(() => helper('DOG'));
      expect(error).toBeInstanceOf(EnumParseError);
      expect(error.message).toBe('Invalid Pet: got "DOG"; expected a list.');
    }
  });

  it('shows a bad item, however long it is', () => {
    expect(() => Pet.parseAll(['DOG', '😀'.repeat(300)])).toThrow(
      `got "${'😀'.repeat(8)}...${'😀'.repeat(8)}" at index 1;`,
    );
  });

  it("keeps an iterator's own failure as the cause", () => {
    const failure = new Error('connection lost');
    function* rows() {
      yield 'DOG';
      throw failure;
    }
    expect(thrownBy(() => Pet.parseAll(rows())).cause).toBe(failure);
    expect(() => Pet.partition(rows())).toThrow('reading it threw at index 1');
  });
});

describe('reverse lookups', () => {
  it('go between keys and values', () => {
    expect(defineEnum({ Sha1: 'SHA-1', Sha256: 'SHA-256' }).byValue('SHA-256')).toBe('Sha256');
    expect([Light.fromKey('Red'), Light.fromKey('Yellow')]).toEqual([1, undefined]);
    expect([Light.hasKey('Red'), Light.hasKey(1), Light.has('Red')]).toEqual([true, false, false]);
  });

  it('find a whole ordinal in range and no other', () => {
    const Shade = defineEnum(['BLACK', 'WHITE']);
    expect(Shade.byOrdinal(1)).toBe('WHITE');
    for (const ordinal of [2, -1, 0.5, NaN, '1', 'length']) {
      expect(Shade.byOrdinal(ordinal)).toBeUndefined();
    }
  });

  it('find a row by a property, skipping rows without it', () => {
    const Direction = defineEnum(
      { North: { azimuth: 0 }, East: { azimuth: 90 }, Up: {}, Down: { azimuth: null } },
      { lookups: ['azimuth', 'constructor'] },
    );
    expect(Direction.byAzimuth(0)).toBe('North');
    expect([Direction.byAzimuth(undefined), Direction.byAzimuth(null)]).toEqual([
      undefined,
      undefined,
    ]);
    expect(Direction.byConstructor(Object)).toBeUndefined();
    expect(Direction.entries.find((entry) => entry.azimuth > 45)?.key).toBe('East');
    for (const [property, input] of Object.entries({
      key: 'East',
      value: 'East',
      ordinal: 1,
      azimuth: 90,
    })) {
      expect(Direction.entryBy(property, input)).toBe(Direction.entries[1]);
    }
  });

  it('refuse a property that is no declared lookup', () => {
    expect(() => Light.entryBy('label', 'x')).toThrow(
      new EnumDefinitionError('There is no lookup "label": add it to the option lookups.'),
    );
  });

  it('refuse the entry of a non-member', () => {
    expect(() => Light.entryOf(3)).toThrow(EnumParseError);
  });
});

describe('a default', () => {
  const Order = defineEnum(
    { First: { value: 'first', rank: 1 }, Second: 'second' },
    { default: 'Second', ignoreCase: true, lookups: ['rank'] },
  );

  it('answers a miss in the lookups and in one-argument parseOr', () => {
    expect([Order.byValue('FIRST'), Order.byValue(null)]).toEqual(['First', 'Second']);
    expect([Order.byOrdinal(9), Order.byRank(9), Order.entryBy('key', 9).key]).toEqual(
      Array(3).fill('Second'),
    );
    expect([Order.fromKey('x'), Order.parseOr('x')]).toEqual(['second', 'second']);
  });

  it('gives way to a fallback, even to undefined', () => {
    expect([Order.parseOr('x', null), Order.parseOr('x', undefined)]).toEqual([null, undefined]);
  });

  it("is not displaced by the index that an array's map passes", () => {
    const Role = defineEnum({ User: 0, Admin: 1 }, { default: 'User' });
    expect(['x', 'y'].map(Role.parseOr)).toEqual([0, 0]);
    expect([...Uint8Array.of(7, 7).map(Role.parseOr)]).toEqual([0, 0]);
    expect(['x', 'y'].map(Light.parseOr)).toEqual([undefined, undefined]);
    expect([Role.parseOr('x', 1), Role.parseOr('x', 1, { type: 'click' })]).toEqual([1, 1]);
  });

  it('leaves the guards and the strict parsers alone', () => {
    expect([Order.has('x'), Order.safeParse('x').success]).toEqual([false, false]);
    expect(() => Order.parse('x')).toThrow(EnumParseError);
    expect(Order.partition(['x']).invalid).toEqual(['x']);
  });
});

describe('allowDuplicates', () => {
  const Level = defineEnum(
    { Low: { value: 1, code: 'l' }, Min: { value: 1, code: 'm' }, High: 2 },
    { allowDuplicates: true, lookups: ['code'] },
  );

  it('makes the first key canonical', () => {
    expect([Level.values, Level.keys, [...Level]]).toEqual([
      [1, 2],
      ['Low', 'High'],
      [1, 2],
    ]);
    expect(Level.entries.map(({ ordinal }) => ordinal)).toEqual([0, 1]);
    expect([Level.byValue(Level.Min), Level.byOrdinal(0)]).toEqual(['Low', 'Low']);
    expect(Level.match(Level.Min, { Low: () => 'low', Min: () => 'min', High: () => '' })).toBe(
      'low',
    );
  });

  it("calls the handler under any of a member's keys", () => {
    const otherwise = () => 'other';
    expect(Level.match(1, { Min: () => 'min' }, otherwise)).toBe('min');
    expect(Level.match(2, { Min: () => 'min' }, otherwise)).toBe('other');
  });

  it('keeps the other keys and their rows', () => {
    expect(Level.members).toEqual({ Low: 1, Min: 1, High: 2 });
    expect([Level.hasKey('Min'), Level.fromKey('Min'), Level.byCode('m')]).toEqual([
      true,
      1,
      'Min',
    ]);
  });
});

describe('match', () => {
  it("passes the member to the handler under the member's key", () => {
    expect(Light.match(2, { Red: () => 'stop', Green: (member) => `go ${member}` })).toBe('go 2');
  });

  it('passes anything unhandled to otherwise', () => {
    const handle = (input) => Light.match(input, { Red: () => 'stop' }, (other) => ({ other }));
    expect([1, 2, 'x'].map(handle)).toEqual(['stop', { other: 2 }, { other: 'x' }]);
  });

  it('throws for a non-member or a missing handler', () => {
    expect(() => Light.match(3, { Red: () => 1, Green: () => 2 })).toThrow(EnumParseError);
    expect(() => Light.match(2, { Red: () => 1 })).toThrow('There is no handler for "Green"');
  });
});

describe.each([
  ['an enum', Light, Light.Red],
  ['variants', ...((Signal) => [Signal, Signal.Red()])(defineVariants({ Red: null }))],
])('match on %s', (_, subject, red) => {
  it.each([
    [[red, { Red: 'Stop' }], '"Red" must be a function, but got "Stop"'],
    [[red, { Red: 0 }], '"Red" must be a function, but got 0'],
    [[red, {}, 'Go'], 'otherwise must be a function, but got "Go"'],
    [['no member', {}, 'Go'], 'otherwise must be a function, but got "Go"'],
  ])('says that a handler is a function, given %j', (args, cause) => {
    expect(() => subject.match(...args)).toThrow(
      new EnumDefinitionError(`The handler for ${cause}: write () => before it.`),
    );
  });

  it('passes over a handler that a condition left out', () => {
    expect(subject.match(red, { Red: false }, () => 'otherwise')).toBe('otherwise');
  });
});
