import { defineEnum, EnumParseError, openEnum } from 'define-enum';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { awkwardInputs } from './support/awkward-inputs';
import { checkProperty } from './support/property';

const Plan = defineEnum(
  { Free: 'free', Pro: 'pro' },
  { name: 'Plan', ignoreCase: true, default: 'Free' },
);
const OpenPlan = openEnum(Plan);

it('reads members as the enum does, and keeps a stranger in place of the default', () => {
  expect(['PRO', 'Team', '', 0].map(OpenPlan.parse)).toEqual(['pro', 'Team', '', 0]);
});

it.each(awkwardInputs)('still refuses %s', (_, input) => {
  expect(() => OpenPlan.parse(input)).toThrow(EnumParseError);
  expect(OpenPlan.parseOr(input, 'none')).toBe('none');
  expect(OpenPlan.safeParse(input).error.message).toMatch(
    /^Invalid Plan: .*a string or finite number\.$/,
  );
});

it('is a Standard Schema', () => {
  const { validate, jsonSchema } = OpenPlan['~standard'];
  expect([validate('team'), validate(null).issues.length]).toEqual([{ value: 'team' }, 1]);
  expect(jsonSchema.output({ target: 'draft-07' })).toEqual({
    title: 'Plan',
    anyOf: [{ type: 'string', enum: ['free', 'pro'] }, { type: 'string' }, { type: 'number' }],
  });
});

it('keeps any string or number through JSON', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  checkProperty(
    fc.oneof(fc.string({ unit: 'binary' }), finite, fc.constantFrom('Pro', 'free')),
    (input) => {
      const expected = Plan.values.find((value) => value === `${input}`.toLowerCase()) ?? input;
      expect(OpenPlan.parse(JSON.parse(JSON.stringify(OpenPlan.parse(input))))).toBe(expected);
    },
  );
});
