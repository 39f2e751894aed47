import { describe, expect, test } from 'vitest';
import { lineFor, newLine, oldLine } from './support/page';
import {
  ALL_KINDS,
  inputsFor,
  NAMED_KINDS,
  PLAIN_LIST,
  PLAIN_STRINGS,
  subjects,
  valuesOf,
} from './support/subjects';
import { createWorkspace } from './support/workspace';

const { add, compare } = createWorkspace();

const zod = (name: string) => (line: string) => `
  import { z } from '${name}';
  export const schema = ${line};
  export type Inferred = z.infer<typeof schema>;
  export const accepts = (input: unknown) => schema.safeParse(input).success;
  export const description = schema.safeParse(7).error?.issues[0]?.message;`;

const valibot = (line: string) => `
  import * as v from 'valibot';
  export const schema = ${line};
  export type Inferred = v.InferOutput<typeof schema>;
  export const accepts = (input: unknown) => v.is(schema, input);
  export const description = v.safeParse(schema, 7).issues?.[0].message;`;

const typeBox = (name: string) => (line: string) => `
  import { Type, type Static } from '${name}';
  import { Value } from '${name}/value';
  export const schema = ${line};
  export type Inferred = Static<typeof schema>;
  export const accepts = (input: unknown) => Value.Check(schema, input);
  export const description = [JSON.stringify(schema), [...Value.Errors(schema, 7)][0]?.message];`;

const libraries = [
  { place: 'zod 4.6', use: zod('zod'), kinds: ALL_KINDS },
  { place: 'zod 4.6, the older name', use: zod('zod'), kinds: NAMED_KINDS },
  { place: 'zod 3.25', use: zod('zod3'), kinds: ALL_KINDS },
  { place: 'valibot 1.6', use: valibot, kinds: ALL_KINDS },
  { place: 'TypeBox 0.34', use: typeBox('@sinclair/typebox'), kinds: ALL_KINDS },
  { place: 'TypeBox 1.4', use: typeBox('typebox'), kinds: ALL_KINDS },
];

describe.each(libraries)('$place', ({ place, use, kinds }) => {
  const pairs = compare(subjects(kinds), (subject) => use(lineFor(place, subject)));

  test.each(pairs)('a $form $kind enum accepts, reports and infers as a native one', (pair) => {
    for (const module of [pair.native, pair.ours]) {
      expect(module.errors()).toEqual([]);
      expect(module.inferred()).toBe('E');
      expect(inputsFor(pair).filter(module.load().accepts)).toEqual(valuesOf(pair));
    }
    const listsNoMembers = place === 'zod 3.25' && pair.kind === 'list';
    expect(pair.ours.load().description).toEqual(
      listsNoMembers ? 'Invalid input' : pair.native.load().description,
    );
  });

  const unchanged = subjects(['string', 'numeric']).map((each) => add(each, use(oldLine(place))));
  test('the old line no longer compiles', () => {
    for (const module of unchanged) expect(module.errors()).not.toEqual([]);
  });

  const list = add(PLAIN_LIST, use(newLine(place)));
  if (use === valibot) {
    test('the members of a list of numbers lose their order', () => {
      expect(list.load().schema.options).toEqual([480, 720, 1080]);
    });
  } else {
    test('the members of a list of numbers make an empty list', () => {
      expect(valuesOf(PLAIN_LIST).filter(list.load().accepts)).toEqual([]);
    });
  }
});

describe.each(['@sinclair/typebox', 'typebox'])('%s', (name) => {
  const cast = add(PLAIN_STRINGS, typeBox(name)('Type.Enum(E as never)'));
  test('lists the helpers of an enum that is cast', () => {
    expect(JSON.stringify(cast.load().schema)).toContain('["A","B","C"]');
  });
});
