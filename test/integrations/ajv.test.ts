import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { defineEnum, type EnumOf } from 'define-enum';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { isTicket } from '../../examples/recipes/ajv';
import { Priority, Status } from '../../examples/recipes/enums';

type AnyEnum = EnumOf<string | number>;

const Code = defineEnum({ Ok: 200, NotFound: 404, Zero: 0 });

const listable: Record<string, AnyEnum> = {
  'a plain enum': Status,
  'a branded enum': Priority,
  numbers: Code,
  'strings and numbers': defineEnum(['low', 200]),
  'a shared value': defineEnum({ Low: 'low', Minor: 'low' }, { allowDuplicates: true }),
  'a default': defineEnum(Priority, { default: 'Low' }),
  aliases: defineEnum(Priority, { aliases: { urgent: 'High' } }),
  acceptKeys: defineEnum(Code, { acceptKeys: true }),
  numericStrings: defineEnum(Code, { numericStrings: true }),
};

const unlistable: Record<string, AnyEnum> = {
  ignoreCase: defineEnum(Priority, { ignoreCase: true }),
  trim: defineEnum(Code, { trim: true, numericStrings: true }),
  ignoreSeparators: defineEnum(Status, { ignoreSeparators: true }),
};

const inputs = [
  ...[Status, Priority, Code].flatMap((subject) => [...subject.values, ...subject.keys]),
  ...['Minor', 'urgent', 'LOW', ' low', 'in_progress', '200', ' 200', '200.0', '0', '', 'values'],
  ...[201, 200.5, -200, null, true, ['low'], { value: 'low' }],
];

describe.each([
  { target: 'draft-07', Validator: Ajv },
  { target: 'draft-2020-12', Validator: Ajv2020 },
])('in $target, under strict ajv', ({ target, Validator }) => {
  function acceptedBy(subject: AnyEnum, side: 'input' | 'output') {
    const schema = subject['~standard'].jsonSchema[side]({ target });
    const validate = new Validator({ strict: true }).compile(schema);
    return inputs.filter((input) => validate(input));
  }

  test.each(Object.entries({ ...listable, ...unlistable }))(
    'the output schema accepts just the members, for %s',
    (_, subject) => {
      expect(new Set(acceptedBy(subject, 'output'))).toEqual(new Set(subject.values));
    },
  );

  test.each(Object.entries(listable))(
    'the input schema accepts just what parse does, for %s',
    (_, subject) => {
      const parsed = inputs.filter((input) => subject.safeParse(input).success);
      expect(acceptedBy(subject, 'input')).toEqual(parsed);
    },
  );

  test.each(Object.entries(unlistable))(
    'the input schema accepts the members and any string, for %s',
    (_, subject) => {
      const possible = inputs.filter((input) => typeof input === 'string' || subject.has(input));
      expect(acceptedBy(subject, 'input')).toEqual(possible);
    },
  );
});

test('a compiled object schema narrows to plain and branded members', () => {
  const body: unknown = JSON.parse('{"status":"done","priority":"low"}');
  if (!isTicket(body)) expect.unreachable();
  expect(Priority.entryOf(body.priority).label).toBe('Can wait');
  expectTypeOf(body).toEqualTypeOf<{ status: Status; priority: Priority }>();
});

test('a bad field is reported with the allowed values', () => {
  expect(isTicket({ status: 'done', priority: 'Low' })).toBe(false);
  expect(isTicket.errors).toMatchObject([
    { instancePath: '/priority', params: { allowedValues: ['low', 'high'] } },
  ]);
});
