import {
  defineEnum,
  defineFlags,
  EnumDefinitionError,
  extendEnum,
  omitMembers,
  pickMembers,
  withProps,
} from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { thrownBy } from './support/thrown';

describe('a list of rows', () => {
  it('keeps its order, and takes a missing key from the value', () => {
    const Http = defineEnum([
      { value: 404, label: 'Gone' },
      { value: 200, label: 'Fine' },
    ]);
    expect([Http.values, Http.keys]).toEqual([
      [404, 200],
      ['404', '200'],
    ]);
  });

  it('takes a missing value from the key, and mixes with bare values', () => {
    expect(defineEnum([{ key: 'A', size: 1 }, 'b', { value: 0, key: 'C' }]).entries).toEqual([
      { key: 'A', value: 'A', ordinal: 0, size: 1 },
      { key: 'b', value: 'b', ordinal: 1 },
      { key: 'C', value: 0, ordinal: 2 },
    ]);
  });

  it('gives the same enum as the record of those rows', () => {
    const row = fc.record({
      key: fc.stringMatching(/^[A-Z]\w*$/),
      value: fc.integer(),
      note: fc.jsonValue(),
    });
    const lists = fc.uniqueArray(row, { minLength: 1, selector: ({ key }) => key });
    fc.assert(
      fc.property(lists, (list) => {
        const record = Object.fromEntries(list.map(({ key, ...rest }) => [key, rest]));
        const [left, right] = [list, record].map((each) =>
          defineEnum(each, { allowDuplicates: true }),
        );
        expect([left.entries, left.members]).toEqual([right.entries, right.members]);
      }),
      { seed: 11 },
    );
  });

  it('leaves its rows as they are, and does not follow them', () => {
    const row = { value: 1, label: 'One' };
    const Count = defineEnum([row]);
    row.label = 'Uno';
    expect(row).toEqual({ value: 1, label: 'Uno' });
    expect(defineEnum(Count).entryOf(1).label).toBe('One');
  });

  it('keeps a property named __proto__ as data', () => {
    const rows = JSON.parse('[{ "key": "A", "__proto__": { "admin": true } }]');
    for (const Role of [defineEnum(rows), withProps(rows, { A: {} })]) {
      expect(Object.keys(Role.entryOf('A'))).toContain('__proto__');
      expect(Role.entryOf('A').admin).toBeUndefined();
    }
  });

  it('serves each deriving function', () => {
    const rows = [{ key: 'A', value: 1 }, { key: 'B' }];
    expect(pickMembers(rows, ['B']).values).toEqual(['B']);
    expect(extendEnum(['z'], rows).values).toEqual(['z', 1, 'B']);
    expect(withProps(rows, { A: { size: 1 }, B: { size: 2 } }).entryOf('B').size).toBe(2);
  });

  const nameless = (key, value) =>
    `The row at index 1 needs a string as its key, or a value alone, but has the key ${key} and the value ${value}.`;

  it.each([
    [{ label: 'b' }, nameless('undefined', 'undefined')],
    [{ key: 2, value: 2 }, nameless(2, 2)],
    [{ key: null, value: 'b' }, nameless('null', '"b"')],
    [{ value: NaN }, nameless('undefined', 'NaN')],
    [
      { key: 'B', value: null },
      'The value of "B" at index 1 must be a string or a finite number, but got null.',
    ],
    [
      { key: 'B', ordinal: 5 },
      'The row "B" at index 1 must not have a property named ordinal: rename it.',
    ],
    [
      new Map(),
      'The item at index 1 must be a string, a finite number or a plain object, but got an instance of Map.',
    ],
    [{ key: 'A', value: 2 }, 'The key "A" at index 1 is there twice: remove or rename one.'],
    [
      { key: 'B', value: 1 },
      '"A" at index 0 and "B" at index 1 share a value: change one, or set allowDuplicates.',
    ],
    [
      { key: 'B', codes: ['z', 'y'] },
      '"A" at index 0 and "B" at index 1 share the codes "y": change one, or set allowDuplicates.',
    ],
  ])('refuses %o by position and key', (row, message) => {
    const first = { key: 'A', value: 1, codes: ['x', 'y'] };
    const error = thrownBy(() => defineEnum([first, row], { lookups: ['codes'] }));
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error.message).toBe(message);
  });
});

describe('a list in a lookup property', () => {
  const none = [];
  const rows = {
    Jpeg: { extensions: ['jpg', 'jpeg', 'jpg', null] },
    Png: { extensions: 'png' },
    Raw: { extensions: none },
    Other: { extensions: none },
  };
  const Image = defineEnum(rows, { lookups: ['extensions'] });

  it('finds its row by each item', () => {
    expect(['jpg', 'jpeg', 'png', 'gif', null, undefined].map(Image.byExtensions)).toEqual([
      ...['Jpeg', 'Jpeg', 'Png'],
      ...[undefined, undefined, undefined],
    ]);
    expect(Image.entryBy('extensions', 'jpeg').extensions).toBe(rows.Jpeg.extensions);
  });

  it('finds its row by the list itself', () => {
    expect(Image.byExtensions(rows.Jpeg.extensions)).toBe('Jpeg');
  });

  it('is read with tolerance', () => {
    expect(defineEnum(Image, { ignoreCase: true }).byExtensions('JPG')).toBe('Jpeg');
  });

  it('gives the first row that has an item, with allowDuplicates', () => {
    const options = { lookups: ['codes'], allowDuplicates: true, ignoreCase: true };
    const Shared = defineEnum({ A: { codes: ['x', 'y'] }, B: { codes: 'y' } }, options);
    expect(['y', 'Y'].map(Shared.byCodes)).toEqual(['A', 'A']);
    expect(omitMembers(Shared, ['A']).byCodes('y')).toBe('B');
  });
});

describe('a getter in a row', () => {
  let language;
  const translated = (more) =>
    Object.defineProperty(more, 'label', { get: () => language, enumerable: true });
  const fromList = () =>
    defineEnum([translated({ key: 'A', code: 1 }), 'B'], { lookups: ['code'] });

  it.each([
    ['a list', fromList],
    ['a record', () => defineEnum({ A: translated({}) })],
    ['new options', () => defineEnum(fromList(), { trim: true })],
    ['pickMembers', () => pickMembers(fromList(), ['A'])],
    ['omitMembers', () => omitMembers(fromList(), ['B'])],
    ['the base of extendEnum', () => extendEnum(fromList(), ['C'])],
    ['the addition of extendEnum', () => extendEnum(['C'], fromList())],
    ['the base of withProps', () => withProps(fromList(), { A: { size: 1 }, B: {} })],
    ['the rows of withProps', () => withProps(['A'], { A: translated({}) })],
  ])('stays live through %s', (_, define) => {
    language = 'en';
    const Letter = define();
    const entry = Letter.entryOf('A');
    expect(entry.label).toBe('en');
    language = 'de';
    expect([entry.label, Letter.entryBy('key', 'A').label]).toEqual(['de', 'de']);
    expect(JSON.stringify(Letter.entries)).toContain('"label":"de"');
    expect(Object.isFrozen(entry)).toBe(true);
  });

  it('is not called before it is read, and then on its own row', () => {
    const get = vi.fn();
    const row = Object.defineProperty({ key: 'A' }, 'label', { get, enumerable: true });
    const Letter = withProps(defineEnum([row]), { A: {} });
    expect(get).not.toHaveBeenCalled();
    expect(Letter.entryOf('A').label).toBeUndefined();
    expect(get.mock.contexts[0]).toBe(row);
  });

  it('is read once for the key, the value and a lookup', () => {
    let reads = 0;
    const row = translated({
      get key() {
        return `key${++reads}`;
      },
      get value() {
        return ++reads;
      },
      get code() {
        return ++reads;
      },
    });
    const Derived = defineEnum(defineEnum([row], { lookups: ['code'] }));
    expect(Derived.entryBy('code', 3)).toMatchObject({ key: 'key1', value: 2, code: 3 });
    expect(reads).toBe(3);
  });
});

describe('an object that inherits', () => {
  const inheriting = (inherited) => Object.assign(Object.create(inherited), { Read: 1, Write: 2 });

  it('is adopted if it inherits its reverse mappings', () => {
    const generated = inheriting({ 1: 'Read', 2: 'Write' });
    expect(defineEnum(generated).members).toEqual({ Read: 1, Write: 2 });
    expect(defineFlags(generated).parse('Read, Write')).toBe(3);
  });

  it.each([{ Run: 4 }, { 1: 'Read', Run: 4 }, { 4: 'Run' }])(
    'is refused if %o would be lost',
    (inherited) => {
      expect(() => defineEnum(inheriting(inherited))).toThrow('A definition is a list');
    },
  );
});

it.each([
  [[{ key: 'A', value: undefined }], { A: 'A' }],
  [[{ key: undefined, value: 'a' }], { a: 'a' }],
  [
    { A: { value: undefined }, B: { key: undefined, value: 'b' } },
    { A: 'A', B: 'b' },
  ],
  [
    [
      {
        key: 'A',
        value: undefined,
        get label() {
          return 'live';
        },
      },
    ],
    { A: 'A' },
  ],
])('takes an undefined key or value in %o as absent', (definition, members) => {
  expect(defineEnum(definition).members).toEqual(members);
});

it('leaves out what is not enumerable in a row that has a getter', () => {
  const row = Object.defineProperty(
    {
      get label() {
        return 'live';
      },
    },
    'secret',
    { value: 1 },
  );
  expect(Reflect.ownKeys(defineEnum({ A: row }).entries[0])).toEqual([
    'key',
    'value',
    'ordinal',
    'label',
  ]);
});

it('finds the first of the rows that share one list, by that list', () => {
  const tags = ['x'];
  const Shared = defineEnum(
    { A: { tags }, B: { tags } },
    { lookups: ['tags'], allowDuplicates: true },
  );
  expect(Shared.byTags(tags)).toBe('A');
});
