import { expect, test } from 'vitest';
import { lineFor } from './support/page';
import { MEMBERS, NAMED_KINDS, subjects, valuesOf, type Subject } from './support/subjects';
import { createWorkspace } from './support/workspace';

const { add, compare } = createWorkspace();

const generated = ({ kind }: Subject) => `
  const Generated = ${JSON.stringify(MEMBERS[kind])} as const;
  type Generated = (typeof Generated)[keyof typeof Generated];`;

const pairs = compare(
  subjects(NAMED_KINDS),
  (subject) => `${generated(subject)}
    export function write(member: E) { ${lineFor('Writing a row', subject)}; return stored; }
    export function read(stored: Generated) { ${lineFor('Reading a row', subject)}; return member; }`,
);

test.each(pairs)('a $form $kind enum crosses to a row and back as a native one', (pair) => {
  for (const module of [pair.native, pair.ours]) {
    const { read, write } = module.load();
    expect(module.errors()).toEqual([]);
    expect(
      valuesOf(pair)
        .map(write)
        .map((stored) => read(stored)),
    ).toEqual(valuesOf(pair));
  }
});

const direct = compare(
  subjects(['string']),
  (subject) => `${generated(subject)} export const read = (stored: Generated): E => stored;`,
);

test.each(direct)('only a plain enum takes a stored value as it is: $form', (pair) => {
  expect(pair.native.errors()).toHaveLength(1);
  expect(pair.ours.errors()).toHaveLength(pair.form === 'plain' ? 0 : 1);
});

const adopted = subjects(NAMED_KINDS, ['plain']).map((subject) => ({
  ...subject,
  module: add(
    subject,
    `import { defineEnum, type EnumValue } from 'define-enum';
    ${generated(subject)}
    export const Adopted = defineEnum(Generated);
    export type Inferred = EnumValue<typeof Adopted>;`,
  ),
}));

test.each(adopted)('a generated $kind object is adopted', ({ kind, module }) => {
  expect(module.errors()).toEqual([]);
  expect(module.inferred()).toBe('E');
  expect(module.load().Adopted.members).toEqual(MEMBERS[kind]);
});
