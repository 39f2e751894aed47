import { expect, it } from 'vitest';
import { bundle } from '../bench/size/bundle';
import { defineEnum, isOneOf } from '../src';

const Level = defineEnum({ Off: 0, Low: 1, Auto: 'auto' }, { numericStrings: true, trim: true });

it('finds the members of the list and no others', () => {
  expect(Level.values.filter((level) => isOneOf(level, [Level.Off, Level.Auto]))).toEqual([
    0,
    'auto',
  ]);
});

it.each(['0', ' auto', '', false, null, undefined, NaN])(
  'does not take %j for a member',
  (input) => {
    expect(isOneOf(input, [Level.Off, Level.Auto])).toBe(false);
  },
);

it('finds nothing in an empty list', () => {
  expect(isOneOf(Level.Off, [])).toBe(false);
});

it('brings nothing else into a bundle', () => {
  expect(bundle("import { isOneOf } from 'define-enum'; console.log(isOneOf);").trim()).toMatch(
    /^function \w\(\w,\w\)\{return \w\.includes\(\w\)\}console\.log\(\w\);$/,
  );
});
