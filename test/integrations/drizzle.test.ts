import { PGlite } from '@electric-sql/pglite';
import { defineEnum, type EnumValue } from 'define-enum';
import { eq } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { createSelectSchema } from 'drizzle-zod';
import { afterAll, beforeAll, expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { priority, status, tickets } from '../../examples/recipes/drizzle';
import { Priority, Status } from '../../examples/recipes/enums';

const postgres = new PGlite();
const db = drizzle(postgres);

const written = [
  { status: Status.Done, priority: Priority.Low },
  { status: Status.Open, priority: Priority.High },
  { status: Status.InProgress, priority: Priority.Low },
];

beforeAll(async () => {
  for (const { enumName, enumValues } of [status, priority]) {
    const labels = enumValues.map((value) => `'${value}'`).join(', ');
    await postgres.exec(`create type ${enumName} as enum (${labels})`);
  }
  await postgres.exec('create table tickets (status status not null, priority priority not null)');
  await db.insert(tickets).values(written);
});

afterAll(() => postgres.close());

test('written members are read back as plain and branded members', async () => {
  const rows = await db.select().from(tickets);
  expect(rows).toEqual(written);
  expectTypeOf(rows).toEqualTypeOf<{ status: Status; priority: Priority }[]>();
});

test('a member filters rows', async () => {
  const rows = await db.select().from(tickets).where(eq(tickets.priority, Priority.High));
  expect(rows).toEqual([{ status: 'open', priority: 'high' }]);
});

test('Postgres sorts a column in declaration order', async () => {
  const rows = await db.select().from(tickets).orderBy(tickets.status);
  expect(rows.map((row) => row.status)).toEqual(['open', 'in-progress', 'done']);
});

test('a branded column takes no bare string', () => {
  expectTypeOf<typeof tickets.$inferInsert>().toEqualTypeOf<{
    status: Status;
    priority: Priority;
  }>();
});

test('a value that is no member is refused by the compiler and by Postgres', async () => {
  // @ts-expect-error no such status
  const insert = db.insert(tickets).values({ status: 'closed', priority: Priority.Low });
  await expect(insert).rejects.toMatchObject({
    cause: { message: 'invalid input value for enum status: "closed"' },
  });
});

test('drizzle-zod checks a numeric column only when it is given the field', () => {
  const Level = defineEnum({ Low: 1, High: 2 });
  const table = pgTable('levels', { level: integer().$type<EnumValue<typeof Level>>() });
  const checked = createSelectSchema(table, { level: z.literal(Level.values) });
  expect(createSelectSchema(table).safeParse({ level: 99 }).success).toBe(true);
  expect([99, 2].map((level) => checked.safeParse({ level }).success)).toEqual([false, true]);
});
