import { defineEnum, isOneOf } from 'define-enum';
import { expect, it } from 'vitest';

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
