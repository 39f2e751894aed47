import {
  defineEnum,
  EnumDefinitionError,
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

it('derives from a native enum too', () => {
  enum Native {
    A,
    B,
  }
  expect(extendEnum(omitMembers(Native, ['A']), { C: 2 }).members).toEqual({ B: 1, C: 2 });
});

const bare = { Small: {}, Medium: {}, Large: {} };

it.each([
  ['Unknown key: "Huge"', () => pickMembers(Size, ['Huge'])],
  ['Unknown key: "s"', () => omitMembers(Size, ['s'])],
  ['Expected a list of keys: "Small"', () => pickMembers(Size, 'Small')],
  ['Too few members: 0', () => omitMembers(Size, Size.keys)],
  [
    'Tolerance would read a removed member as another: "MB"',
    () => pickMembers(defineEnum(['mb', 'MB'], { ignoreCase: true }), ['mb']),
  ],
  ['No members to extend: undefined', () => extendEnum(undefined, ['a'])],
  ['Duplicate key: "Small"', () => extendEnum(Size, { Small: 'xs' })],
  ['Duplicate value: "Small", "Tiny"', () => extendEnum(Size, { Tiny: 's' })],
  ['Duplicate code: "Small", "Tiny"', () => extendEnum(Size, { Tiny: { code: 1 } })],
  ['Alias is a value: "big", "Large", "Big"', () => extendEnum(Size, { Big: 'big' })],
  ['No members to add: "xl"', () => extendEnum(Size, 'xl')],
  ['Missing key: "Medium", "Large"', () => withProps(Size, { Small: {} })],
  ['Unknown key: "Huge"', () => withProps(Size, { ...bare, Huge: {} })],
  ['Row is not a record: "Small"', () => withProps(Size, { ...bare, Small: 'S' })],
  [
    'Member already has the property: "Small", "code"',
    () => withProps(Size, { ...bare, Small: { code: 7 } }),
  ],
  [
    'Member already has the property: "Small", "value"',
    () => withProps(Size, { ...bare, Small: { value: 7 } }),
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
