import {
  breakingChanges,
  defineEnum,
  defineFlags,
  defineVariants,
  EnumDefinitionError,
  extendEnum,
  mirror,
  omitMembers,
  openEnum,
  storedValues,
} from 'define-enum';
import * as mini from 'define-enum/mini';
import { describe, expect, it } from 'vitest';

enum Native {
  Low,
  High,
}

const Status = defineEnum({ Open: 'open', Paid: 'settled' }, { aliases: { paid: 'Paid' } });

// The JSON is a stored format, so it is held as text.
describe('storedValues', () => {
  it.each([
    ['a record with an alias', Status, '{"Open":["open"],"Paid":["settled","paid"]}'],
    ['a list', defineEnum(['s', 10]), '{"10":[10],"s":["s"]}'],
    ['rows', defineEnum([{ key: 'A', value: 'a', label: 'x' }], { brand: 'B' }), '{"A":["a"]}'],
    ['a native enum', defineEnum(Native), '{"Low":[0],"High":[1]}'],
    ['a mirror', defineEnum(mirror({ Low: 1 })), '{"Low":[1]}'],
    ['the small entry', mini.defineEnum({ A: 'a', parse: 'p' }), '{"A":["a"],"parse":["p"]}'],
    ['a subset', omitMembers(Status, ['Open']), '{"Paid":["settled","paid"]}'],
    [
      'a superset',
      extendEnum(Status, { Void: 0 }),
      '{"Open":["open"],"Paid":["settled","paid"],"Void":[0]}',
    ],
    [
      'aliases that spell numbers',
      defineEnum({ Fast: 1, Slow: 's' }, { aliases: { 7: 'Fast', '07': 'Fast', 8: 'Slow' } }),
      '{"Fast":[1,7,"07"],"Slow":["s","8"]}',
    ],
    [
      "an alias that spells another member's number, which a filter would take for that member",
      defineEnum({ Fast: 1, Slow: 7 }, { aliases: { 7: 'Fast' } }),
      '{"Fast":[1],"Slow":[7]}',
    ],
    [
      'keys that share a value',
      defineEnum(
        { Ok: 'ok', Fine: 'ok' },
        { allowDuplicates: true, aliases: { y: 'Fine', ok: 'Ok' } },
      ),
      '{"Ok":["ok","y"],"Fine":["ok","y"]}',
    ],
    [
      'members that are named like a helper of any kind',
      defineEnum(['tags', 'hasAll', 'members', '__proto__']),
      '{"tags":["tags"],"hasAll":["hasAll"],"members":["members"],"__proto__":["__proto__"]}',
    ],
    ['flags', defineFlags(['Read', 'tags']), '{"Read":[1],"tags":[2]}'],
    [
      'bigint flags',
      defineFlags({ None: 0n, High: 1n << 70n }),
      '{"None":["0"],"High":["1180591620717411303424"]}',
    ],
    [
      'variants',
      defineVariants({ Card: Status, Cash: null }, { aliases: { Coins: 'Cash' } }),
      '{"Card":["Card"],"Cash":["Cash","Coins"]}',
    ],
  ])('lists %s', (_, subject, json) => {
    expect(JSON.stringify(storedValues(subject))).toBe(json);
    expect(breakingChanges(subject, JSON.parse(json))).toEqual([]);
  });

  it('gives a new copy each time', () => {
    storedValues(Status).Paid.pop();
    expect(storedValues(Status).Paid).toEqual(['settled', 'paid']);
  });

  it.each([[Native], [Status.members], [openEnum(Status)], [undefined], ['open']])(
    'refuses %o',
    (subject) => {
      const cause = 'Expected what defineEnum, defineFlags or defineVariants returns';
      expect(() => storedValues(subject)).toThrow(cause);
      expect(() => breakingChanges(subject, {})).toThrow(cause);
    },
  );
});

const changesOf = (before, after) =>
  breakingChanges(after, JSON.parse(JSON.stringify(storedValues(before)))).map(
    ({ kind, key, value }) => `${kind} ${key} ${value}`,
  );

const SHARING = { allowDuplicates: true };

describe('breakingChanges of an enum', () => {
  it.each([
    ['a new member', { A: 1, B: 2, C: 3 }, {}, []],
    ['another order', { B: 2, A: 1 }, {}, []],
    ['a new value', { A: 1, B: 5 }, {}, ['removed B 2']],
    ['a new value, which a default would hide', { A: 1, B: 5 }, { default: 'B' }, ['removed B 2']],
    ['a new value with an alias', { A: 1, B: 5 }, { aliases: { 2: 'B' } }, []],
    ['an alias for the wrong member', { A: 1, B: 5 }, { aliases: { 2: 'A' } }, ['reassigned B 2']],
    ['numbers that became text', { A: '1', B: '2' }, {}, ['removed A 1', 'removed B 2']],
    ['a removal', { A: 1 }, {}, ['removed B 2']],
    ['a removal with a successor', { A: 1 }, { aliases: { 2: 'A' } }, []],
    ['a new key and value with an alias', { A: 1, C: 3 }, { aliases: { 2: 'C' } }, []],
    ['an insertion', { A: 1, New: 2, B: 3 }, {}, ['reassigned B 2']],
    ['a removal that moves the rest up', { B: 1 }, {}, ['reassigned A 1', 'removed B 2']],
    ['a swap', { A: 2, B: 1 }, {}, ['reassigned A 1', 'reassigned B 2']],
    ['a new key', { A: 1, C: 2 }, {}, ['renamed B 2']],
    ['a second key for a value', { A: 1, B: 2, C: 2 }, SHARING, []],
    ['a new first key, which a map names', { A: 1, C: 2, B: 2 }, SHARING, ['renamed B 2']],
  ])('judges %s', (_, definition, options, changes) => {
    expect(changesOf(defineEnum({ A: 1, B: 2 }), defineEnum(definition, options))).toEqual(changes);
  });

  it.each([
    ['dropping it', { Open: 'open', Paid: 'settled' }, {}, ['removed Paid paid']],
    ['making it a member', { ...Status, Half: 'paid' }, {}, ['reassigned Paid paid']],
    ['going back to it', { Open: 'open', Paid: 'paid' }, { aliases: { settled: 'Paid' } }, []],
    [
      'a new key',
      { Open: 'open', Done: 'settled' },
      { aliases: { paid: 'Done' } },
      ['renamed Paid settled'],
    ],
    [
      'a new key that leaves it to another',
      { Open: 'open', Done: 'settled' },
      { aliases: { paid: 'Open' } },
      ['renamed Paid settled', 'reassigned Paid paid'],
    ],
  ])('guards an alias too: %s', (_, definition, options, changes) => {
    expect(changesOf(Status, defineEnum(definition, options))).toEqual(changes);
  });

  it.each([
    ['dropping the second', { Ok: 1 }, []],
    ['dropping the first, which a map names', { Fine: 1 }, ['renamed Ok 1']],
    ['parting them', { Ok: 1, Fine: 2 }, ['reassigned Fine 1']],
  ])('judges keys that shared a value: %s', (_, definition, changes) => {
    const before = defineEnum({ Ok: 1, Fine: 1 }, SHARING);
    expect(changesOf(before, defineEnum(definition))).toEqual(changes);
  });

  it('reads with the tolerance that parse has', () => {
    const before = defineEnum({ A: 'a' });
    expect(changesOf(before, defineEnum({ A: 'A' }, { ignoreCase: true }))).toEqual([]);
  });

  it('takes a key that every object inherits for no member', () => {
    expect(changesOf(defineEnum(['a', 'toString']), defineEnum(['a']))).toEqual([
      'removed toString toString',
    ]);
  });
});

describe('breakingChanges of flags', () => {
  const before = defineFlags({ None: 0, Read: 1, Write: 2, All: 3 });

  it.each([
    ['a new flag, which All gains', { None: 0, Read: 1, Write: 2, Run: 4, All: 7 }, {}, []],
    ['bigints', { None: 0n, Read: 1n, Write: 2n }, {}, []],
    ['a new name before the old', { None: 0, View: 1, Read: 1, Write: 2 }, SHARING, []],
    ['another case', { NONE: 0, READ: 1, WRITE: 2 }, { ignoreCase: true }, []],
    ['a new name', { None: 0, View: 1, Write: 2 }, {}, ['renamed Read 1']],
    ['no name for zero', { Read: 1, Write: 2 }, {}, ['removed None 0']],
    ['a removal', { None: 0, Read: 1 }, {}, ['removed Write 2']],
    ['a removal under drop', { None: 0, Read: 1 }, { unknownBits: 'drop' }, ['removed Write 2']],
    ['a removal under keep', { None: 0, Read: 1 }, { unknownBits: 'keep' }, ['removed Write 2']],
    ['a removal that All hides', { None: 0, Read: 1, All: 3 }, {}, ['removed Write 2']],
    ['an insertion', { None: 0, Read: 1, List: 2, Write: 4 }, {}, ['reassigned Write 2']],
    [
      'a removal that moves the rest up',
      { None: 0, Write: 1 },
      {},
      ['reassigned Read 1', 'removed Write 2'],
    ],
  ])('judges %s', (_, definition, options, changes) => {
    expect(changesOf(before, defineFlags(definition, options))).toEqual(changes);
  });

  it('guards an old name, which old text holds', () => {
    const renamed = defineFlags({ View: 1, Read: 1 }, SHARING);
    expect(changesOf(renamed, defineFlags({ View: 1 }))).toEqual(['renamed Read 1']);
  });

  it('guards a combination whose bits have no flags of their own', () => {
    expect(changesOf(defineFlags({ Read: 1, Admin: 6 }), defineFlags({ Read: 1 }))).toEqual([
      'removed Admin 6',
    ]);
  });
});

it('judges variants by their tags', () => {
  const before = defineVariants({ Card: null, Cash: null });
  const after = { Card: null, Coins: null };
  expect(changesOf(before, defineVariants(after))).toEqual(['removed Cash Cash']);
  expect(changesOf(before, defineVariants(after, { aliases: { Cash: 'Coins' } }))).toEqual([]);
});

it('names the value, the harm and the fix', () => {
  const messagesOf = (...args) => breakingChanges(...args).map(({ message }) => message);
  const Level = defineEnum({ Low: 1, Mid: 2, High: 3, Top: 9 });
  expect([
    ...messagesOf(Level, { Low: [0], High: [2], Void: [7], Peak: [9] }),
    ...messagesOf(defineFlags(['View', 'List', 'Write']), { Read: [1], Write: [2], Run: [8] }),
  ]).toMatchSnapshot();
});

it.each([
  ['{"Open":["open"]}', 'must be a parsed result of storedValues, but got "{'],
  [undefined, 'but got undefined'],
  [[], 'but got an array'],
  [new Map(), 'but got an instance of Map'],
  [{ Open: 'open' }, 'of "Open" must be a list such as ["open"], but got "open"'],
  [
    { Status: { Open: ['open'] } },
    'of "Status" must be a list such as ["open"], but got an object',
  ],
  [
    { Open: [] },
    'of "Open" must be a list such as ["open"], but got an empty list: delete the key too',
  ],
  [
    { Open: ['open', null] },
    'of "Open" at index 1 must be a string or a finite number, but got null',
  ],
])('refuses %o as stored values, and names the place', (stored, cause) => {
  expect(() => breakingChanges(Status, stored)).toThrow(EnumDefinitionError);
  expect(() => breakingChanges(Status, stored)).toThrow(cause);
});

it.each([['Read'], [1.5], [-1], ['']])('refuses %o as a stored mask', (mask) => {
  expect(() => breakingChanges(defineFlags(['Read']), { Read: [mask] })).toThrow(
    'of "Read" at index 0 must be a mask',
  );
});
