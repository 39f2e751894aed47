import { expect, test } from 'vitest';
import { lineFor, oldLine } from './support/page';
import { subjects, valuesOf } from './support/subjects';
import { createWorkspace, type Module } from './support/workspace';

const { add, compare } = createWorkspace();

const table = (column: string) => `
  import { integer, pgEnum, pgTable } from 'drizzle-orm/pg-core';
  export const table = pgTable('table', { a: ${column}.notNull() });
  export type Inferred = typeof table.$inferSelect.a;`;

const pairs = compare(subjects(['string', 'numeric']), (subject) =>
  subject.kind === 'string'
    ? table(`${lineFor('Drizzle 0.45, strings', subject)}()`)
    : table(lineFor('Drizzle 0.45, numbers', subject)),
);

function columnOf(module: Module) {
  const { a } = module.load().table;
  return { type: a.getSQLType(), labels: a.enumValues, inferred: module.inferred() };
}

test.each(pairs)("a $form $kind enum gives a native one's column", (pair) => {
  expect(pair.ours.errors()).toEqual([]);
  expect(columnOf(pair.ours)).toEqual(columnOf(pair.native));
  expect(columnOf(pair.ours)).toMatchObject({
    labels: pair.kind === 'string' ? valuesOf(pair) : undefined,
    inferred: 'E',
  });
});

const unchanged = subjects(['string']).map((subject) =>
  add(subject, table(`${oldLine('Drizzle 0.45, strings')}()`)),
);
test('the old line for strings no longer compiles', () => {
  for (const module of unchanged) expect(module.errors()[0]).toContain('No overload matches');
});
