import { describe, expect, test } from 'vitest';
import { lineFor, newLine, oldLine } from './support/page';
import {
  inputsFor,
  PLAIN_LIST,
  PLAIN_STRINGS,
  subjects,
  valuesOf,
  type Subject,
} from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const { add, compare } = createWorkspace({ types: ['node'] });

const model = (line: string) => `
  import { Mongoose, Schema, type InferSchemaType } from 'mongoose';
  export const schema = new Schema({ a: ${line} });
  export type Inferred = NonNullable<InferSchemaType<typeof schema>['a']>;
  export const Model = new Mongoose().model('Model', schema);`;

const placeOf = ({ kind }: Subject) =>
  kind === 'string' ? 'Mongoose 9.13, strings' : 'Mongoose 9.13, numbers';

const outcome = (module: Module, a: unknown): Promise<string> =>
  new (module.load().Model)({ a }).validate().then(() => 'valid', String);

const outcomes = (module: Module, subject: Subject) =>
  Promise.all(inputsFor(subject).map((input) => outcome(module, input)));

const pairs = compare(subjects(['string', 'numeric', 'list']), (subject) =>
  model(lineFor(placeOf(subject), subject)),
);

test.each(pairs)('a $form $kind enum validates and infers as a native one', async (pair) => {
  expect(pair.ours.errors()).toEqual([]);
  expect(await outcome(pair.ours, valuesOf(pair)[0])).toBe('valid');
  expect(await outcome(pair.ours, 7)).toContain('is not a valid enum value');
  expect(await outcomes(pair.ours, pair)).toEqual(await outcomes(pair.native, pair));

  expect(pair.native.inferred()).toBe(pair.kind === 'string' ? 'E' : 'number');
  expect(pair.ours.inferred()).toBe(pair.kind === 'numeric' ? 'number' : 'E');
});

describe('the old line', () => {
  const unchanged = compare(subjects(['string', 'numeric']), (each) =>
    model(oldLine(placeOf(each))),
  );

  test.each(unchanged)('accepts the same values for a $form $kind enum', async (pair) => {
    const accepted = async (module: Module) =>
      (await outcomes(module, pair)).map((each) => each === 'valid');
    expect(pair.ours.errors()).toEqual([]);
    expect(await accepted(pair.ours)).toEqual(await accepted(pair.native));
  });

  const strings = add(PLAIN_STRINGS, model(oldLine(placeOf(PLAIN_STRINGS))));
  test('loses its message for strings', async () => {
    expect(await outcome(strings, 'pink')).toContain('Validator failed');
  });
});

const fromValues = subjects(['numeric']).map((subject) =>
  add(subject, model('{ type: Number, enum: E.values }')),
);
test('values make it infer a numeric enum', () => {
  expect(fromValues.map((module) => module.inferred())).toEqual(['E', 'E', 'E']);
});

const list = add(PLAIN_LIST, model(newLine(placeOf(PLAIN_LIST))));
test('the members of a list of numbers lose their order', () => {
  expect(list.load().schema.path('a').enumValues).toEqual([480, 720, 1080]);
});
