import { defineEnum } from 'define-enum';
import { describe, expect, it } from 'vitest';

const MISS = Symbol('miss');

function expectReadings(definition, options, readings) {
  const { parseOr } = defineEnum(definition, options);
  expect(readings.map(([input]) => [input, parseOr(input, MISS)])).toEqual(readings);
}

it('is strict unless asked', () => {
  const misses = ['IN_PROGRESS', ' in_progress', 'in progress', 'Busy', '404'];
  expectReadings(
    { Busy: 'in_progress', Lost: 404 },
    {},
    misses.map((input) => [input, MISS]),
  );
});

describe('ignoreCase', () => {
  it('knows Unicode', () => {
    expectReadings(['straße', 'ΟΔΟΣ', 'caf\u00e9', 'İzmir'], { ignoreCase: true }, [
      ['STRASSE', 'straße'],
      ['STRAẞE', 'straße'],
      ['οδος', 'ΟΔΟΣ'],
      ['οδοσ', 'ΟΔΟΣ'],
      ['CAFE\u0301', 'caf\u00e9'],
      ['İZMIR', 'İzmir'],
      ['cafe', MISS],
    ]);
  });

  it('prefers an exact value, and makes no guess between two members', () => {
    const Unit = defineEnum({ Milli: 'mb', Mega: 'MB' }, { ignoreCase: true });
    expect([Unit.parse('MB'), Unit.parse('mb')]).toEqual(['MB', 'mb']);
    const { error } = Unit.safeParse('Mb');
    expect(error.message).toMatch(/Did you mean "mb", "MB"\?$/);
    expect(error.suggestion).toBeUndefined();
  });

  it('sees no ambiguity between spellings of one member', () => {
    const options = { ignoreCase: true, acceptKeys: true, allowDuplicates: true };
    expectReadings({ Red: 'red', RED: 'red' }, options, [['rEd', 'red']]);
  });
});

it('trims spaces, no-break spaces and a byte-order mark', () => {
  expectReadings(['a b'], { trim: true }, [
    ['\ufeff\u00a0 a b\t\r\n', 'a b'],
    ['a  b', MISS],
  ]);
});

describe('ignoreSeparators', () => {
  it('joins words', () => {
    expectReadings(
      ['IN_PROGRESS', 'SHA-256', 'SHA3-256'],
      { ignoreSeparators: true, ignoreCase: true },
      [
        ['in progress', 'IN_PROGRESS'],
        ['inProgress', 'IN_PROGRESS'],
        ['sha256', 'SHA-256'],
        ['sha3_256', 'SHA3-256'],
      ],
    );
  });

  it('never turns one number into another', () => {
    const options = { ignoreSeparators: true, numericStrings: true };
    const misses = ['-1', ' -1', '- 1', '--1', '1-2', '1 2', '1_2', '-.5', '1e-7', '-1px', '2'];
    expectReadings(
      ['1', '12', '.5', '1e7', '1px', '-2'],
      { ignoreSeparators: true },
      misses.map((input) => [input, MISS]),
    );
    expectReadings(
      [1, 12, -2],
      options,
      misses.map((input) => [input, MISS]),
    );
  });
});

it("reads a number's own spelling alone", () => {
  const misses = ['', ' ', null, false, '01', '1.0', '+1', '1e0', '0x1', ' 1', '-0', [1], 1n];
  expectReadings({ Low: 0, High: 1, Down: -1.5 }, { numericStrings: true }, [
    ['1', 1],
    ['0', 0],
    ['-1.5', -1.5],
    ...misses.map((input) => [input, MISS]),
  ]);
  expectReadings([1, '2'], { numericStrings: true, trim: true }, [
    [' 1 ', 1],
    [' 2 ', '2'],
    [2, MISS],
  ]);
});

it('accepts keys', () => {
  const Light = defineEnum({ Red: 1, Green: 2 }, { ignoreCase: true, acceptKeys: true });
  expect([Light.parseOr('red', null), Light.parseOr('yellow', Light.Green)]).toEqual([1, 2]);
});

it('tries an exact value, then an exact alias or key, then a tolerant match', () => {
  const options = { acceptKeys: true, ignoreCase: true, aliases: { X: 'A', C: 'A' } };
  expectReadings({ A: 'B', B: 'x', C: 'c' }, options, [
    ['B', 'B'],
    ['X', 'B'],
    ['a', 'B'],
    ['C', MISS],
  ]);
});

it('applies to everything that reads input, and never to the guards', () => {
  const Country = defineEnum(
    { Germany: { value: 'DE', alpha3: 'DEU', dial: 49 } },
    {
      ignoreCase: true,
      trim: true,
      numericStrings: true,
      lookups: ['alpha3', 'dial'],
      aliases: { BRD: 'Germany' },
    },
  );
  for (const input of [' de', 'brd']) {
    expect(Country.safeParse(input).data).toBe('DE');
    expect(Country.parseAll([input])).toEqual(['DE']);
    expect(Country.partition([input]).valid).toEqual(['DE']);
    expect(Country['~standard'].validate(input)).toEqual({ value: 'DE' });
    expect([Country.byValue(input), Country.entryBy('value', input).key]).toEqual([
      'Germany',
      'Germany',
    ]);
    expect([
      Country.has(input),
      Country.match(input, { Germany: () => true }, () => false),
    ]).toEqual([false, false]);
  }
  expect([Country.byAlpha3('deu '), Country.byDial('49'), Country.byOrdinal('0')]).toEqual(
    Array(3).fill('Germany'),
  );
  expect([Country.fromKey('GERMANY'), Country.fromKey('BRD')]).toEqual(['DE', 'DE']);
  expect([Country.hasKey('GERMANY'), Country.hasKey('BRD'), Country.byAlpha3('BRD')]).toEqual([
    false,
    false,
    undefined,
  ]);
});

it('matches input over 1,024 characters exactly or not at all', () => {
  const long = 'x'.repeat(1025);
  expectReadings(['a', long], { trim: true, ignoreCase: true }, [
    ['a'.padEnd(1024), 'a'],
    ['a'.padEnd(1025), MISS],
    [long, long],
    [long.toUpperCase(), MISS],
  ]);
});

describe('what a plain keyboard lacks', () => {
  it('takes every i for one letter', () => {
    expectReadings(['İzmir', 'Iğdır'], { ignoreCase: true }, [
      ['izmir', 'İzmir'],
      ['IZMIR', 'İzmir'],
      ['i\u0307zmir', 'İzmir'],
      ['İĞDİR', 'Iğdır'],
    ]);
  });

  it('trims zero-width characters and direction marks, at the ends alone', () => {
    expectReadings(['paid'], { trim: true }, [
      ['paid\u200b', 'paid'],
      ['\u202a \u200epaid\u2060\u2069\n', 'paid'],
      ['pa\u200bid', MISS],
    ]);
  });

  it('takes a dash for a hyphen, and before a digit for a minus', () => {
    expectReadings(['check-in', '1', '12', '-2', '3-4'], { ignoreSeparators: true }, [
      ['check\u2013in', 'check-in'],
      ['check\u2011in', 'check-in'],
      ['\u22121', MISS],
      ['1\u20132', MISS],
      ['\u22122', '-2'],
      ['3\u20134', '3-4'],
    ]);
  });

  it('is left alone by the options that do not concern it', () => {
    expectReadings(['İzmir', 'paid', 'a-b'], { numericStrings: true }, [
      ['Izmir', MISS],
      ['paid\u200b', MISS],
      ['a\u2013b', MISS],
    ]);
  });

  it('still tells members apart', () => {
    expectReadings(['İzmir', 'izmir'], { ignoreCase: true }, [
      ['IZMIR', 'izmir'],
      ['İZMIR', 'İzmir'],
    ]);
  });
});

describe('the closest reading', () => {
  it('beats one that needs more options', () => {
    expectReadings(['m', 'M'], { trim: true, ignoreCase: true }, [
      [' M ', 'M'],
      [' m\u200b', 'm'],
    ]);
    expectReadings(['re-sign', 'resign'], { ignoreCase: true, ignoreSeparators: true }, [
      ['RE-SIGN', 're-sign'],
      ['RESIGN', 'resign'],
      ['re sign', MISS],
    ]);
  });

  it('is a value before a key or an alias', () => {
    const options = { ignoreCase: true, acceptKeys: true, aliases: { On: 'Up' } };
    expectReadings({ Up: 'down', Down: 'up', Lit: 'on' }, options, [
      ['UP', 'up'],
      ['ON', 'on'],
    ]);
  });

  it('does not exist where two options each find another member', () => {
    const definition = ['ab', 'A-B'];
    expectReadings(definition, { ignoreCase: true }, [['a-b', 'A-B']]);
    expectReadings(definition, { ignoreSeparators: true }, [['a-b', 'ab']]);
    expectReadings(definition, { ignoreCase: true, ignoreSeparators: true }, [['a-b', MISS]]);
  });

  it('is not hidden by numericStrings', () => {
    expectReadings(
      ['1', 'Infinity'],
      { numericStrings: true, ignoreSeparators: true, ignoreCase: true },
      [
        ['1_', '1'],
        ['infinity', 'Infinity'],
      ],
    );
  });
});

it('takes U+0085 for white space', () => {
  expectReadings(['a b', 1, -1], { trim: true }, [
    ['\u0085a b\u0085', 'a b'],
    ['a\u0085b', MISS],
  ]);
  expectReadings(['a b', '1', '-1'], { ignoreSeparators: true }, [
    ['a\u0085b', 'a b'],
    ['\u00851', '1'],
  ]);
});

it('keeps the blanks inside a text that it trims', () => {
  expectReadings(['é \u200b x', '😀', ''], { trim: true }, [
    ['\u200b é \u200b x \u200e', 'é \u200b x'],
    ['\u200b😀\u200b', '😀'],
    ['\u200b \u200b', ''],
  ]);
});

it('reads a final sigma as any other, wherever a separator ends the word', () => {
  expectReadings(['οδοσα'], { ignoreCase: true, ignoreSeparators: true }, [['ΟΔΟΣ Α', 'οδοσα']]);
});

describe('an alias that spells a number', () => {
  const aliases = { 7: 'Fast', 2: 'Fast', '-1.5': 'Fast', '08': 'Fast', NaN: 'Fast', 0: 'Fast' };
  const Speed = defineEnum({ Fast: 1, Slow: 2 }, { aliases, default: 'Slow' });

  it('matches that number wherever a value is read', () => {
    expect(Speed.parseAll([7, '7', -1.5, -0])).toEqual([1, 1, 1, 1]);
    expect([Speed.parseOr(7), Speed.byValue(7), Speed.has(7)]).toEqual([1, 'Fast', false]);
    expect(defineEnum(['low'], { aliases: { 1: 'low' } }).parse(1)).toBe('low');
  });

  it('gives way to an exact value', () => {
    expect([Speed.parse(2), Speed.parse('2')]).toEqual([2, 1]);
  });

  it("is only a finite number's own spelling, and no key or ordinal", () => {
    expect(Speed.partition([8, NaN, 7n, [7]]).valid).toEqual([]);
    expect([Speed.fromKey(7), Speed.byOrdinal(7)]).toEqual([2, 'Slow']);
  });

  it('is a number in the input schema too', () => {
    const inputOf = (options) =>
      defineEnum({ Fast: 1 }, { aliases: { 7: 'Fast', '08': 'Fast' }, ...options })[
        '~standard'
      ].jsonSchema.input({ target: 'draft-07' });
    expect(inputOf({})).toEqual({ enum: [1, '7', '08', 7] });
    expect(inputOf({ trim: true })).toEqual({
      anyOf: [{ type: 'integer', enum: [1, 7] }, { type: 'string' }],
    });
  });
});
