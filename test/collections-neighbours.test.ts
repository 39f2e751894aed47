import { defineEnum, EnumParseError, nextMember, previousMember } from 'define-enum';
import { expect, it } from 'vitest';

const Zoom = defineEnum(
  { Double: 200, Twice: 200, Off: 0, Half: 50 },
  { allowDuplicates: true, default: 'Off', numericStrings: true },
);
const around = (step, options) => Zoom.values.map((member) => step(Zoom, member, options));

it('steps in declaration order, and gives undefined past either end', () => {
  expect(around(nextMember)).toEqual([0, 50, undefined]);
  expect(around(previousMember, { wrap: false })).toEqual([undefined, 200, 0]);
});

it('goes round with wrap', () => {
  expect(around(nextMember, { wrap: true })).toEqual([0, 50, 200]);
  expect(around(previousMember, { wrap: true })).toEqual([50, 200, 0]);
});

it.each([nextMember, previousMember])('wraps a lone member to itself', (step) => {
  expect(step(defineEnum(['only']), 'only', { wrap: true })).toBe('only');
});

it.each([75, '200', undefined])('throws for the non-member %j', (input) => {
  expect(() => nextMember(Zoom, input)).toThrow(EnumParseError);
  expect(() => previousMember(Zoom, input, { wrap: true })).toThrow(EnumParseError);
});

it('refuses a bad option, and what is no enum', () => {
  expect(() => nextMember(Zoom, 0, { warp: true })).toThrow('There is no option "warp"');
  expect(() => nextMember(Zoom, 0, { wrap: 1 })).toThrow('The option wrap takes true or false');
  expect(() => nextMember([0, 1], 0)).toThrow('Expected an enum made by defineEnum');
});
