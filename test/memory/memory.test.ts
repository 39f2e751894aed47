import { defineEnum, EnumParseError } from 'define-enum';
import { describe, expect, it } from 'vitest';
import { root, succeed } from '../support/project';
import { thrownBy } from '../support/thrown';

const printedBy = (source, ...flags) =>
  succeed('node', [...flags, '--input-type=commonjs', '-e', source], root);

it('keeps no payload that the program has dropped', () => {
  const source = `const { defineVariants } = require('define-enum');
    const by = (make) => ({ '~standard': { validate: (given) => ({ value: make(given) }) } });
    const V = defineVariants({ List: by((list) => [...list]), Set: by((list) => new Set(list)) });
    const held = V.tags.values.map((tag) => new WeakRef(V.parse({ tag, value: [1] }).value));
    setTimeout(() => { gc(); console.log(held.filter((each) => each.deref()).length, V.has(0)); });`;
  expect(printedBy(source, '--expose-gc')).toBe('0 false\n');
});

describe('a long list', () => {
  it.each([
    ['E.parseAll(Array(1e7).fill(0))', /got 0 at index 0, .* and 9999995 more;/],
    ["E.parseAll(Array(1e7).fill('a').fill(0, -1))", /got 0 at index 9999999;/],
    ['E.partition(Array(1e7).fill(0)).invalid.length', /^10000000/],
    ["enumSet(E).union(Array(1e7).fill('a')).size", /^1$/m],
  ])('fits in a heap of 256 MB in %s', (call, printed) => {
    const source = `const { defineEnum, enumSet } = require('define-enum');
      const E = defineEnum(['a']);
      try { console.log(${call}); }
      catch (error) { console.log(error.message); }`;
    expect(printedBy(source, '--max-old-space-size=256')).toMatch(printed);
  });

  const Pet = defineEnum(['DOG']);

  it('gives up on an endless iterator', () => {
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 'DOG' }) }) };
    expect(() => Pet.parseAll(endless)).toThrow(EnumParseError);
  });

  it('says so when there are too many items', () => {
    expect(() => Pet.parseAll(Array(10_000_001).fill('DOG'))).toThrow(
      'got an array; it has over ten million items',
    );
  });

  it('names its first bad item, however many follow', () => {
    const error = thrownBy(() => defineEnum(['a']).parseAll(['a', ...'bcdefghijklm']));
    expect([error instanceof EnumParseError, error.received]).toEqual([true, 'b']);
    expect(error.message).toContain('"f" at index 5 and 7 more;');
  });
});
