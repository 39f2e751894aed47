import 'reflect-metadata';
import { expect, test } from 'vitest';
import { lineFor, newLine } from './support/page';
import { ALL_KINDS, inputsFor, PLAIN_LIST, subjects, valuesOf } from './support/subjects';
import { createWorkspace } from './support/workspace';

const { add, compare } = createWorkspace();
const place = 'class-validator 0.15';

const use = (line: string) => `
  import { IsEnum, IsIn, validateSync } from 'class-validator';
  class Dto { ${line} a!: E }
  const validate = (a: unknown) => validateSync(Object.assign(new Dto(), { a }));
  export const accepts = (input: unknown) => validate(input).length === 0;
  export const messages = Object.values(validate(7)[0].constraints ?? {});`;

const pairs = compare(subjects(ALL_KINDS), (subject) => use(lineFor(place, subject)));

test.each(pairs)("a $form $kind enum accepts its members, with a native enum's message", (pair) => {
  expect(pair.ours.errors()).toEqual([]);
  expect(inputsFor(pair).filter(pair.ours.load().accepts)).toEqual(valuesOf(pair));
  expect(pair.ours.load().messages).toEqual(pair.native.load().messages);
});

test.each(pairs.filter(({ form }) => form === 'plain'))(
  'a native $kind enum also accepts the key of a number, and of nothing else',
  (pair) => {
    const keyOfNumber = typeof valuesOf(pair)[0] === 'number' ? ['A'] : [];
    expect(inputsFor(pair).filter(pair.native.load().accepts)).toEqual([
      ...valuesOf(pair),
      ...keyOfNumber,
    ]);
  },
);

const list = add(PLAIN_LIST, use(newLine(place)));
test('IsEnum accepts a list of numbers, but names none in its message', () => {
  expect(inputsFor(PLAIN_LIST).filter(list.load().accepts)).toEqual(valuesOf(PLAIN_LIST));
  expect(list.load().messages).toEqual(['a must be one of the following values: ']);
});
