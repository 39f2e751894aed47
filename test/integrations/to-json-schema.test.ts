import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { defineEnum, toJsonSchema, type EnumOf } from 'define-enum';
import openapiTS, { astToString } from 'openapi-typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { countries } from './data-sets';
import { defineCountries } from '../../examples/from-data/countries';
import { apiDocument } from '../../examples/from-data/openapi';
import { Priority } from '../../examples/from-data/priority';
import { ready } from '../../examples/from-data/translations';

beforeAll(() => ready);

const subjects: Record<string, EnumOf<string | number>> = {
  'whole numbers': Priority,
  fractions: defineEnum([0.5, 1]),
  'strings and numbers': defineEnum(['low', 200]),
  countries: defineCountries(countries),
};

const keyOf = (entry: { key: string }) => entry.key;
const isFirst = (entry: { ordinal: number }) => entry.ordinal === 0;

const annotations = [
  {},
  { description: keyOf },
  { title: keyOf },
  { deprecated: isFirst },
  { title: keyOf, description: keyOf, deprecated: isFirst },
];

const everyChoice = [false, true].flatMap((nullable) =>
  [false, true].flatMap((names) => annotations.map((each) => ({ nullable, names, ...each }))),
);

const withSchema = (schema: object) => ({ ...apiDocument(), components: { schemas: { schema } } });

describe.each(Object.entries(subjects))('the schema of %s', (_, subject) => {
  const inputs = [...subject.values, ...subject.keys, null, '', 'other', 10.5, -1, true, []];

  test.each([
    { target: 'draft-07', Validator: Ajv },
    { target: 'draft-2020-12', Validator: Ajv2020 },
    { target: 'openapi-3.0', Validator: Ajv },
  ] as const)('accepts just the members under strict ajv, in $target', ({ target, Validator }) => {
    for (const choice of everyChoice) {
      const ajv = new Validator({
        strict: true,
        keywords: [
          ...(choice.names ? ['x-enum-varnames'] : []),
          ...(target === 'openapi-3.0' ? ['x-enum-descriptions'] : []),
        ],
      });
      const validate = ajv.compile(toJsonSchema(subject, { target, ...choice }));
      expect(inputs.filter((input) => validate(input))).toEqual(
        inputs.filter((input) => subject.has(input) || (choice.nullable && input === null)),
      );
    }
  });

  test('is valid OpenAPI 3.0', async () => {
    const validator = new OpenApiValidator();
    for (const choice of everyChoice) {
      const schema = toJsonSchema(subject, { target: 'openapi-3.0', ...choice });
      expect(await validator.validate(withSchema(schema))).toEqual({ valid: true });
    }
  });
});

test("the OpenAPI validator refuses a draft's way to say null", async () => {
  const document = withSchema(toJsonSchema(Priority, { nullable: true }));
  expect(await new OpenApiValidator().validate(document)).toMatchObject({ valid: false });
});

test('openapi-typescript gets the names and descriptions back', async () => {
  expect(await new OpenApiValidator().validate(apiDocument())).toEqual({ valid: true });
  const generated = astToString(await openapiTS(JSON.stringify(apiDocument()), { enum: true }));
  expect(generated.replace(/\s+/g, ' ')).toContain(
    'export enum Priority { // Urgent Urgent = 30, // Normal Normal = 20, // Can wait Low = 10 }',
  );
});

test('openapi-typescript gives the same members for a schema with titles', async () => {
  const schema = toJsonSchema(Priority, {
    target: 'openapi-3.0',
    title: keyOf,
    deprecated: isFirst,
  });
  const generated = astToString(await openapiTS(JSON.stringify(withSchema(schema))));
  expect(generated).toContain('schema: 30 | 20 | 10;');
});

test('the enum from the JSON file finds a member by each tag', () => {
  expect(['blocker', 'p1', 'p9'].map(Priority.byTags)).toEqual(['Urgent', 'Normal', undefined]);
});
