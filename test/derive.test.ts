import {
  defineEnum,
  EnumDefinitionError,
  enumMap,
  extendEnum,
  omitMembers,
  pickMembers,
  withProps,
} from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkProperty } from './support/property';

const Size = defineEnum(
  { Small: { value: 's', code: 1 }, Medium: { value: 'm', code: 2 }, Large: 'l' },
  {
    brand: 'Size',
    lookups: ['code'],
    default: 'Small',
    aliases: { tiny: 'Small', big: 'Large' },
    ignoreCase: true,
  },
);

describe('a subset', () => {
  it("is a full enum in the parent's order, with its rows and options", () => {
    const Ends = pickMembers(Size, ['Large', 'Small']);
    expect(Ends.entries).toEqual([
      { key: 'Small', value: 's', ordinal: 0, code: 1 },
      { key: 'Large', value: 'l', ordinal: 1 },
    ]);
    expect([Ends.parse('TINY'), Ends.byCode(1), Ends.parseOr('m')]).toEqual(['s', 'Small', 's']);
    expect(() => Ends.parse('m')).toThrow(/^Invalid Size/);
  });

  it('drops the default and the aliases of a removed member', () => {
    const Large = omitMembers(Size, ['Small', 'Medium']);
    expect([Large.byValue('tiny'), Large.byValue('big'), Large.byCode(1)]).toEqual([
      undefined,
      'Large',
      undefined,
    ]);
  });

  it('promotes the next key of a shared value', () => {
    const Twins = defineEnum({ A: 1, B: 1 }, { allowDuplicates: true });
    expect(omitMembers(Twins, ['A']).byValue(1)).toBe('B');
  });
});

describe('a superset', () => {
  it('adds members in any form and leaves the parent alone', () => {
    const More = extendEnum(Size, { Huge: { value: 'xl', code: 4 } });
    expect([More.values, More.parse('XL'), More.byCode(4)]).toEqual([
      ['s', 'm', 'l', 'xl'],
      'xl',
      'Huge',
    ]);
    expect(extendEnum(Size, [2, 1]).keys.slice(3)).toEqual(['2', '1']);
    expect(extendEnum(Size, defineEnum(['keys'])).has('keys')).toBe(true);
    expect(Size.has('xl')).toBe(false);
  });
});

describe('withProps', () => {
  it("gives a library's enum properties and lookups", () => {
    enum Status {
      Complete,
      Running,
    }
    const Flagged = withProps(
      Status,
      { Complete: { flag: 0 }, Running: { flag: 1 } },
      { lookups: ['flag'] },
    );
    expect([Flagged.byFlag(1), Flagged.Running]).toEqual(['Running', Status.Running]);
  });

  it('adds to the rows and lookups that ours has', () => {
    const rows = { Small: { label: 'S' }, Medium: { label: 'M' }, Large: { label: 'L' } };
    const Labelled = withProps(Size, rows, { lookups: ['code', 'label'] });
    expect(Labelled.entryOf('m')).toEqual({
      key: 'Medium',
      value: 'm',
      ordinal: 1,
      code: 2,
      label: 'M',
    });
    expect([Labelled.byLabel('l'), Labelled.byCode(2)]).toEqual(['Large', 'Medium']);
  });
});

it('reads a record anew for each subset, because it may have changed', () => {
  const record = { A: 1, B: 2 };
  omitMembers(record, ['A']);
  expect(omitMembers(Object.assign(record, { C: 3 }), ['A']).values).toEqual([2, 3]);
});

it('derives from a native enum too', () => {
  enum Native {
    A,
    B,
  }
  expect(extendEnum(omitMembers(Native, ['A']), { C: 2 }).members).toEqual({ B: 1, C: 2 });
});

const bare = { Small: {}, Medium: {}, Large: {} };

it.each([
  ['There is no key "Huge": remove it, or check its spelling.', () => pickMembers(Size, ['Huge'])],
  [
    'There is no key "s": write the key "Small" in place of the value "s".',
    () => omitMembers(Size, ['s']),
  ],
  ['Expected a list of keys, but got "Small".', () => pickMembers(Size, 'Small')],
  ['An enum needs at least one member.', () => omitMembers(Size, Size.keys)],
  [
    'Tolerance would read the removed "MB" as another member: keep it, or turn that option off.',
    () => pickMembers(defineEnum(['mb', 'MB'], { ignoreCase: true }), ['mb']),
  ],
  [
    'A definition is a list, a record of values or rows, or an enum, but got undefined.',
    () => extendEnum(undefined, ['a']),
  ],
  [
    'The key "Small" is there twice: remove or rename one.',
    () => extendEnum(Size, { Small: 'xs' }),
  ],
  [
    '"Small" and "Tiny" share a value: change one, or set allowDuplicates.',
    () => extendEnum(Size, { Tiny: 's' }),
  ],
  [
    '"Small" and "Tiny" share the code 1: change one, or set allowDuplicates.',
    () => extendEnum(Size, { Tiny: { code: 1 } }),
  ],
  [
    'The alias "big" is already the value of "Big": remove the alias.',
    () => extendEnum(Size, { Big: 'big' }),
  ],
  [
    'A definition is a list, a record of values or rows, or an enum, but got "xl".',
    () => extendEnum(Size, 'xl'),
  ],
  ['The table lacks "Medium", "Large": add every key.', () => withProps(Size, { Small: {} })],
  [
    'There is no key "Huge": remove it, or check its spelling.',
    () => withProps(Size, { ...bare, Huge: {} }),
  ],
  [
    'The row "Small" must be a plain object, but got "S".',
    () => withProps(Size, { ...bare, Small: 'S' }),
  ],
  [
    '"Small" already has the property "code": choose another name.',
    () => withProps(Size, { ...bare, Small: { code: 7 } }),
  ],
  [
    '"Small" already has the property "value": choose another name.',
    () => withProps(Size, { ...bare, Small: { value: 7 } }),
  ],
  ['There are no members to extend: use defineEnum for a new enum.', () => extendEnum([], ['a'])],
  ['There are no members to add: give at least one.', () => extendEnum(Size, {})],
  [
    'The option lookups takes a list of property names, but got "code".',
    () => withProps(Size, bare, { lookups: 'code' }),
  ],
])('refuses with %s', (message, derive) => {
  expect(derive).toThrow(new EnumDefinitionError(message));
});

it('splits and rejoins like filtering a list', () => {
  const lists = fc.uniqueArray(fc.string({ maxLength: 3 }), { minLength: 2 });
  const splits = lists.chain((list) =>
    fc.tuple(
      fc.constant(list),
      fc.shuffledSubarray(list, { minLength: 1, maxLength: list.length - 1 }),
    ),
  );
  checkProperty(splits, ([list, chosen]) => {
    const picked = pickMembers(defineEnum(list), chosen);
    const rest = omitMembers(defineEnum(list), chosen);
    expect(picked.values).toEqual(list.filter((key) => chosen.includes(key)));
    expect(rest.values).toEqual(list.filter((key) => !chosen.includes(key)));
    const rejoined = extendEnum(picked, rest);
    const rows = Object.fromEntries(list.map((key, position) => [key, { position }]));
    const { values, byPosition } = withProps(rejoined, rows, { lookups: ['position'] });
    expect(values).toEqual([...picked, ...rest]);
    expect(list.map((_, position) => byPosition(position))).toEqual(list);
  });
});

describe('what stood for a removed member', () => {
  const Unit = defineEnum(
    { Milli: { value: 1, symbol: 'mb' }, Mega: { value: 2, symbol: 'MB' }, MILLI: { value: 3 } },
    { ignoreCase: true, trim: true, lookups: ['symbol'], aliases: { k: 'Milli', K: 'Mega' } },
  );
  const Small = pickMembers(Unit, ['Milli']);

  it.each([
    ['the subset', Small],
    ['a subset of a subset', omitMembers(omitMembers(Unit, ['Mega']), ['MILLI'])],
    ['the subset under another name', defineEnum(Small, { name: 'Small' })],
    ['a superset of it', extendEnum(Small, { Kilo: 9 })],
    ['it with properties', withProps(Small, { Milli: { label: 'milli' } })],
  ])('is a miss in %s, as a lookup, a key or an alias', (_, subject) => {
    const { bySymbol, fromKey, byValue } = subject;
    expect([bySymbol('MB'), bySymbol(' MB'), fromKey('MILLI'), byValue('K')]).toEqual(
      Array(4).fill(undefined),
    );
    expect([bySymbol(' mb'), bySymbol('Mb'), fromKey('milli'), byValue('k')]).toEqual([
      'Milli',
      'Milli',
      1,
      'Milli',
    ]);
  });

  it('is a miss where a dash would pass for a hyphen', () => {
    const Dash = defineEnum({ Hyphen: '-', En: '–' }, { ignoreSeparators: true });
    expect(['-', '–'].map(omitMembers(Dash, ['En']).parseOr)).toEqual(['-', undefined]);
  });

  it('may be given a new meaning on purpose', () => {
    const Live = omitMembers(defineEnum(['live', 'LIVE', 'old']), ['LIVE', 'old']);
    const Lenient = defineEnum(Live, { ignoreCase: true, aliases: { old: 'live' } });
    expect(Lenient.parseAll(['LIVE', 'old'])).toEqual(['live', 'live']);
    expect(defineEnum(Small, { aliases: { MILLI: 'Milli' } }).fromKey(' MILLI')).toBe(1);
    expect(extendEnum(Small, { Big: { value: 4, symbol: 'MB' } }).bySymbol(' MB')).toBe('Big');
  });

  it("is a miss where a kept member's alias spells its number", () => {
    const Speed = defineEnum({ Fast: 1, Slow: 7 }, { aliases: { 7: 'Fast', 8: 'Fast' } });
    expect([7, 8].map(omitMembers(Speed, ['Slow']).parseOr)).toEqual([undefined, 1]);
  });

  it('is a miss where a kept member shared only another item of its list', () => {
    const options = { ignoreCase: true, allowDuplicates: true, lookups: ['code'] };
    const Twins = defineEnum({ A: { code: ['x', 'X'] }, B: { code: 'x' } }, options);
    expect(['x', 'X'].map(omitMembers(Twins, ['A']).byCode)).toEqual(['B', undefined]);
  });

  it('finds a kept member that shared it', () => {
    const options = { ignoreCase: true, allowDuplicates: true, lookups: ['code'] };
    const Twins = defineEnum({ A: { code: 'x' }, B: { code: 'x' } }, options);
    expect(omitMembers(Twins, ['A']).byCode('X')).toBe('B');
  });
});

it('says which key to write where a table is written by value', () => {
  const Http = defineEnum({ Ok: 200 });
  const mistake = 'There is no key "200": write the key "Ok" in place of the value 200.';
  expect(() => withProps(Http, { [Http.Ok]: {} })).toThrow(mistake);
  expect(() => enumMap(Http, { [Http.Ok]: 1 })).toThrow(mistake);
  expect(() => pickMembers(Http, [Http.Ok])).toThrow('write the key "Ok"');
});
