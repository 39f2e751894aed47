import { constants } from 'node:fs';
import { defineEnum, defineFlags, EnumDefinitionError, EnumParseError } from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { awkwardInputs, awkwardTexts } from './support/awkward-inputs';
import { checkProperty } from './support/property';
import { thrownBy } from './support/thrown';

const Access = defineFlags(['Read', 'Write', 'Run'], { name: 'Access' });
const names = (count) => Array.from({ length: count }, (_, bit) => `Bit${bit}`);

it('numbers a list 1, 2, 4 and shows its members alone', () => {
  expect({ ...Access }).toEqual({ Read: 1, Write: 2, Run: 4 });
  expect(Object.isFrozen(Access)).toBe(true);
  expect(defineFlags(['has', 'format']).members.format).toBe(2);
});

describe('the stored text', () => {
  const Mode = defineFlags(
    { None: 0, Write: 2, Read: 1, Both: 3, Special: 12 },
    { unknownBits: 'keep' },
  );

  it.each([
    [0, 'None'],
    [3, 'Write|Read'],
    [13, 'Read|Special'],
    [5, 'Read|4'],
    [96, '96'],
  ])('of %d is %s', (mask, text) => {
    expect([Mode.format(mask), Mode.parse(text)]).toEqual([text, mask]);
  });

  it('of zero is 0 where no member names it', () => {
    expect(Access.format(0)).toBe('0');
  });
});

describe('parse', () => {
  it.each([
    [3],
    [3n],
    ['3'],
    [['Write', 'Read']],
    ['Read|Write'],
    ['Read, Write'],
    ['Write | Read|Read'],
  ])('reads %o', (input) => {
    expect([
      Access.parse(input),
      Access.safeParse(input).data,
      Access['~standard'].validate(input).value,
    ]).toEqual([3, 3, 3]);
  });

  it('reads an empty list and negative zero as zero', () => {
    expect([Access.parse([]), Access.parse(-0), Access.union(-0)]).toEqual([0, 0, 0]);
  });

  it.each([
    [8, 'bit 3 is no flag'],
    ['Read|8', 'bit 3 is no flag'],
    [-1, 'a mask is never negative'],
    [1.5, 'expected a whole number'],
    [2 ** 53, 'below 2 ** 53'],
    ['9007199254740993', 'exact only up to 53 bits'],
    ['Read|Wirte', 'got "Wirte"; expected "Read", "Write", "Run". Did you mean "Write"?'],
    ['read', 'Option ignoreCase would accept it'],
    ['', 'got ""'],
    ['Read|', 'got ""'],
    ['03', 'got "03"'],
    ['1,2', 'expected a whole number'],
    [['Read|Write'], 'got "Read|Write"'],
  ])('refuses %o: %s', (input, cause) => {
    expect(thrownBy(() => Access.parse(input)).message).toContain(cause);
    expect(Access.parseOr(input, null)).toBeNull();
  });

  it.each([...awkwardInputs, ...awkwardTexts, ['a sparse list', Array(2 ** 32 - 1)]])(
    'refuses %s with a short error',
    (_, input) => {
      for (const Subject of [Access, defineFlags({ A: 1n }, { unknownBits: 'keep' })]) {
        expect(Subject.has(input)).toBe(false);
        for (const call of [Subject.parse, Subject.union, Subject.format]) {
          const error = thrownBy(() => call(input));
          expect(error).toBeInstanceOf(EnumParseError);
          expect(error.message).toMatch(/^.{1,499}$/);
        }
      }
    },
  );

  it('ignores case when asked, without guessing', () => {
    const Unit = defineFlags(['mb', 'MB', 'Kb'], { ignoreCase: true });
    expect([Unit.parse('KB|MB'), Unit.parseOr('Mb', null)]).toEqual([6, null]);
    expect(defineFlags(['2FA', '3D'], { ignoreCase: true }).parse('2fa|3d')).toBe(3);
  });
});

it('refuses, keeps or drops unknown bits', () => {
  const [Keep, Drop] = ['keep', 'drop'].map((unknownBits) =>
    defineFlags(['Read'], { unknownBits }),
  );
  expect([Access.has(9), Keep.has(9), Drop.has(9)]).toEqual([false, true, false]);
  expect([Keep.parse(9), Drop.parse(9)]).toEqual([9, 1]);
  expect([Keep.toggle(9, Keep.Read), Keep.keysOf(9), Drop.union(9)]).toEqual([8, ['Read'], 1]);
  expect([Drop.hasAll(9, 8), Drop.hasAll(9, 1)]).toEqual([false, true]);
  expect(() => Access.hasAny(9, Access.Read)).toThrow(EnumParseError);
});

it('is exact at bit 31 and bit 40', () => {
  const Wide = defineFlags({ Low: 1, Bit31: 2 ** 31, Bit40: 2 ** 40 });
  const mask = Wide.union(Wide.Bit31, Wide.Bit40);
  expect([mask, Wide.format(mask), Wide.parse('Bit40|Bit31')]).toEqual([
    1101659111424,
    'Bit31|Bit40',
    mask,
  ]);
  expect([Wide.hasAll(mask, Wide.Bit40), Wide.hasAny(mask, Wide.Low)]).toEqual([true, false]);
});

describe('a negative member', () => {
  enum Native {
    A = 1,
    B = 2,
    Sign = 1 << 31,
    SignAndA = Sign | A,
    NotA = ~A,
    All = ~0,
  }
  const Adopted = defineFlags(Native);

  it('is bit 31, or every flag but some', () => {
    const sign = 2 ** 31;
    expect(Adopted.members).toEqual({
      A: 1,
      B: 2,
      Sign: sign,
      SignAndA: sign + 1,
      NotA: sign + 2,
      All: sign + 3,
    });
    expect(Adopted.has(4)).toBe(false);
  });

  it('is understood as an argument, with the masks that native operators make from it', () => {
    expect(Adopted.format(Native.All)).toBe('A|B|Sign');
    expect(Adopted.format(Native.Sign | Native.B)).toBe('B|Sign');
  });

  it('reaches past 32 bits only as a complement', () => {
    const Wide = defineFlags({ Sign: 1 << 31, High: 2 ** 40, All: ~0 });
    expect([Wide.Sign, Wide.All]).toEqual([2 ** 31, 2 ** 31 + 2 ** 40]);
    expect(defineFlags({ A: 1n, High: 1n << 70n, NotA: ~1n }).NotA).toBe(1n << 70n);
  });

  it.each([
    [{ Blue: 0xff, Top: 0xff << 24 }, 0xff000000],
    [{ Rgb: 0xffffff, Top: 0xff << 24 }, 0xff000000],
    [{ Alpha: 0xff, Top: 0xffffff << 8 }, 0xffffff00],
    [{ Sign: 1 << 31, Top: (1 << 31) | 4 }, 0x80000004],
    [{ Low: 0x7fffffff, Top: (1 << 31) | 4 }, 0x80000004],
  ])('keeps the bits that it names in %o', (definition, top) => {
    const Field = defineFlags(definition);
    expect([Field.Top, Field.parse(definition.Top), Field.hasAll(0, definition.Top)]).toEqual([
      top,
      top,
      false,
    ]);
  });

  it('is no duplicate of the flags that it adds up to', () => {
    expect(defineFlags({ Only: 1, All: ~0 }).All).toBe(1);
  });
});

it.each([
  [[], {}, 'Flags need at least one member.'],
  [names(54), {}, 'A number holds 53 flags, but the list has 54: use a record of bigint values.'],
  [{ A: 2 ** 53 }, {}, '"A" is not exact beyond 53 bits: use bigint values.'],
  [{ A: -(2 ** 40) }, {}, '"A" is negative beyond 32 bits, so its bits are unclear'],
  [{ A: 0.5 }, {}, '"A" must be a whole number, but got 0.5.'],
  [{ A: 1n, B: 2 }, {}, '"B" must be a bigint like the others, but got 2.'],
  [{ A: 1, B: 1 }, {}, '"A" and "B" share a value'],
  [['A', 'A'], {}, 'The key "A" is there twice'],
  ...['A|B', 'A,B', ' A', '', '7'].map((key) => [[key], {}, `outer space, but got "${key}"`]),
  [['A'], { trim: true }, 'There is no option "trim"'],
  [['A'], { unknownBits: 'ignore' }, 'unknownBits takes "keep" or "drop", but got "ignore".'],
  [['A'], { ignoreCase: 'yes' }, 'ignoreCase takes true or false'],
  [new Map(), {}, 'or a native enum, but got an instance of Map.'],
])('refuses the definition %#', (definition, options, message) => {
  const error = thrownBy(() => defineFlags(definition, options));
  expect(error).toBeInstanceOf(EnumDefinitionError);
  expect(error.message).toContain(message);
});

it('describes a mask in JSON Schema, unless it is a bigint', () => {
  const output = (subject) => subject['~standard'].jsonSchema.output({ target: 'draft-07' });
  expect(output(Access)).toEqual({ title: 'Access', type: 'integer', minimum: 0, maximum: 7 });
  expect(() => output(defineFlags({ A: 1n }))).toThrow('JSON has no bigint');
});

it.each([
  [['A', 'B'], {}, 0, 3],
  [['A', 'B'], { unknownBits: 'drop' }, 0, Number.MAX_SAFE_INTEGER],
  [{ A: 1, B: 2, NotA: ~1 }, {}, -2, 3],
  [{ A: 1, Sign: 1 << 31 }, {}, -(2 ** 31), 2 ** 31 + 1],
  [{ A: 1n << 70n }, {}, 0, Number.MAX_SAFE_INTEGER],
])(
  'bounds the number in the input schema of %o with %o',
  (definition, options, minimum, maximum) => {
    const { jsonSchema } = defineFlags(definition, options)['~standard'];
    expect(jsonSchema.input({ target: 'draft-07' }).anyOf[0]).toEqual({
      type: 'integer',
      minimum,
      maximum,
    });
  },
);

it('reads and writes every POSIX permission', () => {
  const bits = Object.entries(constants).filter(([name]) =>
    /^S_I(RWX[UGO]|[RWX](USR|GRP|OTH))$/.test(name),
  );
  const Permission = defineFlags(Object.fromEntries(bits), { unknownBits: 'drop' });
  expect(Permission.format(constants.S_IFREG | 0o644)).toBe('S_IRUSR|S_IWUSR|S_IRGRP|S_IROTH');
  expect(Permission.parse('S_IRWXU, S_IXGRP')).toBe(0o710);
  for (let mode = 0; mode <= 0o777; mode++)
    expect(Permission.parse(Permission.format(mode))).toBe(mode);
});

it.each([
  ['number', 53, Number],
  ['bigint', 200, BigInt],
])('computes %s masks as BigInt arithmetic does', (_, width, toMask) => {
  const bits = fc
    .array(fc.nat(width - 1), { maxLength: 40, size: 'max' })
    .map((set) => set.reduce((all, bit) => all | (1n << BigInt(bit)), 0n));
  checkProperty(bits, bits, bits, bits, (singles, combination, left, right) => {
    const flags = names(width)
      .map((key, bit) => [key, 1n << BigInt(bit)])
      .filter(([, bit]) => singles & bit);
    const definition = Object.fromEntries(
      [['Some', combination], ...flags].map(([key, bit]) => [key, toMask(bit)]),
    );
    const Subject = defineFlags(definition, { unknownBits: 'keep', allowDuplicates: true });
    const [a, b] = [toMask(left), toMask(right)];
    expect([
      Subject.union(a, b),
      Subject.intersection(a, b),
      Subject.difference(a, b),
      Subject.toggle(a, b),
    ]).toEqual([left | right, left & right, left & ~right, left ^ right].map(toMask));
    expect([Subject.hasAll(a, b), Subject.hasAny(a, b)]).toEqual([
      (left & right) === right,
      (left & right) !== 0n,
    ]);
    expect([Subject.parse(Subject.format(a)), Subject.parse(`${a}`)]).toEqual([a, a]);

    const Strict = defineFlags(definition, { allowDuplicates: true });
    const valid = toMask(left & (singles | combination));
    expect([Strict.has(a), Strict.parse(Strict.format(valid))]).toEqual([a === valid, valid]);
    expect(Strict.parse(Strict.keysOf(toMask(left & singles)))).toBe(toMask(left & singles));
  });
});

it('takes every member of one of our enums, one that is named like a helper included', () => {
  const Right = defineEnum({ read: { value: 1, label: 'Read' }, members: { value: 2 } });
  expect(defineFlags(Right).members).toEqual({ read: 1, members: 2 });
  expect(defineFlags(defineFlags(Right)).members).toEqual({ read: 1, members: 2 });
});

it('loses no flag that is named like a helper when it is read as a definition', () => {
  expect(defineEnum(defineFlags(['Read', 'has'])).members).toEqual({ Read: 1, has: 2 });
});
