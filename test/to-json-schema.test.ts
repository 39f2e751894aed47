import { defineEnum, defineFlags, openEnum, toJsonSchema } from 'define-enum';
import { expect, it } from 'vitest';

const Zoom = defineEnum(
  { Double: { value: 200, label: 'Twice' }, Twice: 200, Half: { value: 50, label: 'Halved' } },
  { name: 'Zoom', allowDuplicates: true, acceptKeys: true },
);
const plain = { title: 'Zoom', type: 'integer', enum: [200, 50] };
const all = { nullable: true, names: true, description: (entry) => entry.label };

it('gives the output schema, anew each time', () => {
  toJsonSchema(Zoom, all).enum.push(1);
  expect(toJsonSchema(Zoom)).toStrictEqual(plain);
});

it.each([undefined, 'draft-2020-12', 'draft-07'])(
  'speaks JSON Schema for the target %s',
  (target) => {
    expect(toJsonSchema(Zoom, { ...all, target })).toStrictEqual({
      ...plain,
      type: ['integer', 'null'],
      enum: [200, 50, null],
      'x-enum-varnames': ['Double', 'Half'],
      oneOf: [
        { const: 200, description: 'Twice' },
        { const: 50, description: 'Halved' },
        { const: null },
      ],
    });
  },
);

it('speaks OpenAPI 3.0', () => {
  expect(toJsonSchema(Zoom, { ...all, target: 'openapi-3.0' })).toStrictEqual({
    ...plain,
    nullable: true,
    enum: [200, 50, null],
    'x-enum-varnames': ['Double', 'Half'],
    'x-enum-descriptions': ['Twice', 'Halved'],
  });
});

it.each([
  ['draft-2020-12', (value) => ({ const: value })],
  ['draft-07', (value) => ({ const: value })],
  ['openapi-3.0', (value) => ({ enum: [value] })],
])("puts a member's title and deprecation beside its description, for %s", (target, only) => {
  const title = (entry) => entry.key;
  const deprecated = (entry) => entry.value < 100;
  expect(toJsonSchema(Zoom, { ...all, target, title, deprecated })).toStrictEqual({
    ...toJsonSchema(Zoom, { ...all, target }),
    oneOf: [
      { ...only(200), title: 'Double', description: 'Twice' },
      { ...only(50), title: 'Half', description: 'Halved', deprecated: true },
      only(null),
    ],
  });
  for (const none of [undefined, null]) {
    const onlyWhereTrue = (entry) => deprecated(entry) || none;
    expect(toJsonSchema(Zoom, { target, deprecated: onlyWhereTrue })).toStrictEqual({
      ...plain,
      oneOf: [only(200), { ...only(50), deprecated: true }],
    });
  }
});

it.each(['draft-07', 'openapi-3.0'])('admits null among mixed values for %s', (target) => {
  expect(toJsonSchema(defineEnum(['a', 1]), { target, nullable: true })).toStrictEqual({
    enum: ['a', 1, null],
  });
});

it('says integer only where all the numbers are whole, in every schema', () => {
  const target = 'draft-07';
  expect(toJsonSchema(defineEnum([1, 1.5])).type).toBe('number');
  const Whole = defineEnum([-1, 0]);
  expect(Whole['~standard'].jsonSchema.input({ target }).type).toBe('integer');
  expect(openEnum(Whole)['~standard'].jsonSchema.output({ target }).anyOf[0].type).toBe('integer');
});

it.each([
  [Zoom, { target: 'draft-04' }, 'There is no target "draft-04"'],
  [Zoom, { name: true }, 'There is no option "name"'],
  [Zoom, { description: 'Zoom' }, 'The option description takes a function'],
  [Zoom, { description: (entry) => entry.lable }, 'The description of "Double" must be a string'],
  [Zoom, { title: 'Zoom' }, 'The option title takes a function'],
  [Zoom, { title: (entry) => entry.value }, 'The title of "Double" must be a string'],
  [Zoom, { deprecated: true }, 'The option deprecated takes a function'],
  [Zoom, { deprecated: () => 'Use Half' }, 'deprecated must give true or false for "Double"'],
  [defineFlags(['Read']), {}, 'Expected an enum made by defineEnum'],
])('refuses a mistake: %#', (subject, options, message) => {
  expect(() => toJsonSchema(subject, options)).toThrow(message);
});
