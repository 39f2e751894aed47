import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { defineEnum, EnumDefinitionError, mirror, unbrand } from 'define-enum';
import { describe, expect, it } from 'vitest';
import { thrownBy } from './support/thrown';

describe('a list', () => {
  it('keeps the declared order of integer-like values', () => {
    const Quality = defineEnum(['auto', '1080', '720']);
    expect(Quality.values).toEqual(['auto', '1080', '720']);
    expect(Quality.keys).toEqual(['auto', '1080', '720']);
  });

  it('keys a number by its text', () => {
    const Height = defineEnum([1080, 720]);
    expect(Height.keys).toEqual(['1080', '720']);
    expect(Height[720]).toBe(720);
  });

  it('treats __proto__ and toString as ordinary members', () => {
    const Odd = defineEnum(['__proto__', 'toString']);
    expect(Object.getPrototypeOf(Odd)).toBe(Object.prototype);
    expect(JSON.stringify(Odd)).toBe('{"__proto__":"__proto__","toString":"toString"}');
    for (const [ordinal, name] of ['__proto__', 'toString'].entries()) {
      expect([Odd.has(name), Odd.hasKey(name)]).toEqual([true, true]);
      expect([Odd[name], Odd.members[name], Odd.parse(name)]).toEqual([name, name, name]);
      expect([Odd.byValue(name), Odd.fromKey(name), Odd.byOrdinal(ordinal)]).toEqual([
        name,
        name,
        name,
      ]);
      expect(Odd.entryOf(name)).toEqual({ key: name, value: name, ordinal });
      expect(Odd.match(name, { [name]: () => 'own' }, () => 'other')).toBe('own');
      expect(Odd.match(name, {}, () => 'other')).toBe('other');
    }
  });
});

describe('rows', () => {
  it('default the value to the key, and mix with bare values', () => {
    const Country = defineEnum({
      Germany: { value: 'DE', dial: 49 },
      Kosovo: { dial: 383 },
      Other: 0,
    });
    expect(Country.entries).toEqual([
      { key: 'Germany', value: 'DE', ordinal: 0, dial: 49 },
      { key: 'Kosovo', value: 'Kosovo', ordinal: 1, dial: 383 },
      { key: 'Other', value: 0, ordinal: 2 },
    ]);
  });

  it('may come from another realm', () => {
    expect(defineEnum(runInNewContext('({ A: { value: 1 } })')).values).toEqual([1]);
  });
});

describe('a native enum', () => {
  it('loses its reverse mappings', () => {
    enum Native {
      A,
      B,
    }
    const Adopted = defineEnum(Native);
    expect(Adopted.values).toEqual([0, 1]);
    expect([Adopted.has('A'), Adopted.has('0'), Adopted.hasKey('0')]).toEqual([
      false,
      false,
      false,
    ]);
  });

  it('keeps a string value that is also a key', () => {
    enum Native {
      A = 1,
      B = 'A',
    }
    expect(defineEnum(Native).values).toEqual([1, 'A']);
  });

  it('loses the reverse mappings of negative and fractional values', () => {
    enum Native {
      Down = -1,
      Half = 0.5,
    }
    expect(defineEnum(Native).members).toEqual({ Down: -1, Half: 0.5 });
  });

  it('is not confused with a record whose keys only look like numbers', () => {
    expect(defineEnum({ '01': 'A', A: 1 }).keys).toEqual(['01', 'A']);
  });
});

describe('an enum of ours', () => {
  const Size = defineEnum(
    { Small: { value: 's', code: 1 }, values: { value: 'v', code: 2 }, Tiny: { value: 's' } },
    { brand: 'Size', lookups: ['code'], trim: true, allowDuplicates: true },
  );

  it('keeps its members, rows, name and options', () => {
    const Lenient = defineEnum(Size, { ignoreCase: true });
    expect(Lenient.members).toEqual({ Small: 's', values: 'v', Tiny: 's' });
    expect(Lenient.parse(' S ')).toBe('s');
    expect(Lenient.byCode(2)).toBe('values');
    expect(Lenient.safeParse('x').error.enumName).toBe('Size');
    expect(Size.parseOr('S', null)).toBeNull();
  });

  it('has its options overridden', () => {
    expect(defineEnum(Size, { trim: false }).parseOr(' s', null)).toBeNull();
  });
});

describe('the enum object', () => {
  const icon = { path: 'M0 0' };
  const definition = { Red: { value: 'red', icon }, Green: 'green' };
  const options = { aliases: { lime: 'Green' }, lookups: ['icon'] };
  const Color = defineEnum(definition, options);

  it('shows its members alone', () => {
    expect(Object.keys(Color)).toEqual(['Red', 'Green']);
    expect({ ...Color }).toEqual({ Red: 'red', Green: 'green' });
    expect(JSON.stringify(Color)).toBe('{"Red":"red","Green":"green"}');
    expect(inspect(Color)).toBe("{ Red: 'red', Green: 'green' }");
  });

  it('has just the helpers of its contract, and none that tRPC would prefer', () => {
    const hidden = Object.getOwnPropertyNames(Color).filter((name) => !Color.hasKey(name));
    expect(hidden.sort().join(' ')).toBe(
      'byIcon byOrdinal byValue entries entryBy entryOf fromKey has hasKey keys match members ' +
        'parse parseAll parseOr partition safeParse values ~standard',
    );
  });

  it('is frozen with its arrays and entries', () => {
    const parts = [Color, Color.values, Color.keys, Color.members, Color.entries, ...Color.entries];
    expect(parts.filter((part) => !Object.isFrozen(part))).toEqual([]);
  });

  it("leaves its arguments and a row's own values as they are", () => {
    expect(definition).toEqual({ Red: { value: 'red', icon: { path: 'M0 0' } }, Green: 'green' });
    const given = [definition, definition.Red, icon, options, options.aliases, options.lookups];
    expect(given.filter(Object.isFrozen)).toEqual([]);
    expect(Color.entryOf('red').icon).toBe(icon);
  });

  it('does not follow later changes to its definition', () => {
    const list = ['a'];
    const Letter = defineEnum(list);
    list.push('b');
    expect(defineEnum(Letter).values).toEqual(['a']);
  });

  it.each(['members', 'values', 'has', 'byValue', 'byCode', '~standard'])(
    'lets the helper %s keep its name beside a member',
    (name) => {
      const Tab = defineEnum({ overview: { code: 1 }, [name]: { code: 2 } }, { lookups: ['code'] });
      expect(Tab[name]).not.toBe(name);
      expect([Tab.has(name), Tab.members[name], Tab.byCode(2)]).toEqual([true, name, name]);
      expect(Object.keys(Tab)).toEqual(['overview']);
    },
  );

  it('is the same at run time at every level of strictness', () => {
    const Branded = defineEnum({ Red: 'red' }, { brand: 'Color' });
    expect(structuredClone(unbrand(Branded.Red))).toBe('red');
    expect(defineEnum(mirror({ Red: 'red' })).entries).toEqual(Branded.entries);
  });
});

describe('a bad definition', () => {
  const rows = { A: { code: 1, Code: 1 }, B: { code: 1 } };
  const noForm = (got) =>
    `A definition is a list, a record of values or rows, or an enum, but got ${got}.`;
  const noValue = (subject, got) =>
    `${subject} must be a string or a finite number, but got ${got}.`;
  const noItem = (got) =>
    `The item at index 0 must be a string, a finite number or a plain object, but got ${got}.`;
  const noKey = (subject, key) =>
    `${subject} names "${key}", which is no key: name a member by its key.`;
  const taken = (property, name) =>
    `The lookup "${property}" would add ${name}, which is taken: rename the property.`;

  it.each([
    [[], {}, 'An enum needs at least one member.'],
    [{}, {}, 'An enum needs at least one member.'],
    ['abc', {}, noForm('"abc"')],
    [null, {}, noForm('null')],
    [undefined, {}, noForm('undefined')],
    [new Set(['a']), {}, noForm('an instance of Set')],
    [new Map([['A', 'a']]), {}, noForm('an instance of Map')],
    [
      new (class Colors {
        Red = 'red';
      })(),
      {},
      noForm('an instance of Colors'),
    ],
    [{ A: 1, B: 1 }, {}, '"A" and "B" share a value: change one, or set allowDuplicates.'],
    [{ A: 0, B: -0 }, {}, '"A" and "B" share a value: change one, or set allowDuplicates.'],
    [
      ['a', 'a'],
      { allowDuplicates: true },
      'The key "a" at index 1 is there twice: remove or rename one.',
    ],
    [[1, '1'], {}, 'The key "1" at index 1 is there twice: remove or rename one.'],
    [{ A: NaN }, {}, noValue('The value of "A"', 'NaN')],
    [{ A: Infinity }, {}, noValue('The value of "A"', 'Infinity')],
    [{ A: null }, {}, noValue('The value of "A"', 'null')],
    [{ A: [1] }, {}, noValue('The value of "A"', 'an array')],
    [{ A: new Date(0) }, {}, noValue('The value of "A"', 'an instance of Date')],
    [{ A: { value: null } }, {}, noValue('The value of "A"', 'null')],
    [[Symbol()], {}, noItem('a symbol')],
    [Array(1), {}, noItem('undefined')],
    [
      { A: { key: 1 } },
      {},
      'The row "A" must not have a property named key or ordinal: rename it.',
    ],
    [
      { A: { ordinal: 1 } },
      {},
      'The row "A" must not have a property named key or ordinal: rename it.',
    ],
    [{ A: 'a' }, { default: 'a' }, 'The default names "a", which is no key: write the key "A".'],
    [{ Ok: 200 }, { default: 200 }, 'The default names 200, which is no key: write the key "Ok".'],
    [
      { A: 'a' },
      { aliases: { x: 'a' } },
      'The alias "x" names "a", which is no key: write the key "A".',
    ],
    [{ A: 'a' }, { default: 'constructor' }, noKey('The default', 'constructor')],
    [[1, 2], { default: 3 }, 'The default names 3, which is no key: name a member by its key.'],
    [{ A: 'a' }, { aliases: { x: 'B' } }, noKey('The alias "x"', 'B')],
    [
      { A: 'a', B: 'b' },
      { aliases: { b: 'A' } },
      'The alias "b" is already the value of "B": remove the alias.',
    ],
    [
      rows,
      { lookups: ['code'] },
      '"A" and "B" share the code 1: change one, or set allowDuplicates.',
    ],
    [rows, { lookups: ['value'] }, taken('value', 'byValue')],
    [rows, { lookups: ['Code', 'code'] }, taken('code', 'byCode')],
    [
      ['a'],
      { ignorecase: true },
      expect.stringMatching(/^There is no option "ignorecase": use one of .*ignoreCase/),
    ],
    [['a'], { toString: true }, expect.stringContaining('There is no option "toString"')],
    [
      rows,
      { lookups: 'code' },
      'The option lookups takes a list of property names, but got "code".',
    ],
    [
      rows,
      { lookups: [1] },
      'The option lookups takes a list of property names, but got an array.',
    ],
    [['a'], { ignoreCase: 'yes' }, 'The option ignoreCase takes true or false, but got "yes".'],
    [['a'], { name: 1 }, 'The option name takes a string, but got 1.'],
    [['a'], { message: {} }, 'The option message takes a string or a function, but got an object.'],
    [
      ['a'],
      { aliases: new Map() },
      'The option aliases takes a record from spelling to key, but got an instance of Map.',
    ],
    [['a'], 'Letter', 'The options must be an object, but got "Letter".'],
  ])('%o with %o is refused: %s', (definition, options, message) => {
    const error = thrownBy(() => defineEnum(definition, options));
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect([error.name, error.message]).toEqual(['EnumDefinitionError', message]);
  });
});
