import { Ajv2020 } from 'ajv/dist/2020.js';
import { defineEnum, defineVariants, EnumParseError, openEnum } from 'define-enum';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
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

describe('open variants', () => {
  const Event = defineVariants(
    { Moved: Plan, Closed: null },
    { name: 'Event', aliases: { Shut: 'Closed' } },
  );
  const AnyEvent = openEnum(Event);
  const KEPT = [
    '{"value":{"at":[1]},"tag":"Pinned"}',
    '{"tag":"constructor"}',
    '{"tag":"","value":null}',
  ];
  const MISSED = [
    [{ tag: 'Moved', value: 'team' }, ['value']],
    [{ tag: 'Shut', value: 1 }, ['value']],
    [{ tag: 7 }, ['tag']],
    [{ value: 1 }, ['tag']],
    [{ tag: 'Pinned', at: 1 }, []],
    ['Pinned', []],
  ];

  it.each(KEPT)('write %s back as it came', (json) => {
    const event = AnyEvent.parse(JSON.parse(json));
    expect([JSON.stringify(event), Event.has(event)]).toEqual([json, false]);
    expect(Event.match(event, { Closed: () => 'closed' }, () => 'newer')).toBe('newer');
  });

  it('read a known tag or an alias as the variants do', () => {
    const events = [{ tag: 'Moved', value: 'PRO' }, { tag: 'Shut' }].map(AnyEvent.parse);
    expect([events, events.every(Event.has)]).toEqual([[Event.Moved('pro'), Event.Closed()], true]);
  });

  it.each(MISSED)('miss %o', (input, path) => {
    const { error } = AnyEvent.safeParse(input);
    expect([error.message, error.issues[0].path]).toEqual([
      expect.stringMatching(/^Invalid Event/),
      path,
    ]);
    expect(AnyEvent.parseOr(input, null)).toBeNull();
  });

  it('leave the variants themselves strict', () => {
    expect([{ tag: 'Pinned' }, { tag: 'Pinned' }].map(Event.parseOr)).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('have an input schema that accepts what they do', () => {
    const Bit = defineEnum(['free', 'pro']);
    const { jsonSchema, validate } = openEnum(
      defineVariants({ Moved: Bit, Closed: null }, { aliases: { Shut: 'Closed' } }),
    )['~standard'];
    const accepts = new Ajv2020({ strict: true }).compile(
      jsonSchema.input({ target: 'draft-2020-12' }),
    );
    const inputs = [
      ...KEPT.map((json) => JSON.parse(json)),
      { tag: 'Shut' },
      ...MISSED.map(([input]) => input),
    ];
    expect(inputs.map((input) => accepts(input))).toEqual(
      inputs.map((input) => !validate(input).issues),
    );
  });
});
