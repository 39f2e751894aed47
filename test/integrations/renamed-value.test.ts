// The guide's story, in its order: the value 'paid' has become 'settled', and old rows remain.
import { PGlite } from '@electric-sql/pglite';
import { breakingChanges, defineEnum, storedValues } from 'define-enum';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, expect, expectTypeOf, test } from 'vitest';
import { Status } from '../../examples/changing/enums';
import { hasStatus, orders, rewriteOldSpellings } from '../../examples/changing/orders';

const postgres = new PGlite();
const db = drizzle(postgres);

const WithoutAlias = defineEnum(Status.members);

async function rawStatuses(table = 'orders') {
  const query = `select status from ${table} order by id`;
  return (await postgres.query<{ status: string }>(query)).rows.map(({ status }) => status);
}

beforeAll(async () => {
  await postgres.exec(`
    create table orders (id integer primary key, status text not null);
    insert into orders values (1, 'open'), (2, 'paid');`);
  await db.insert(orders).values({ id: 3, status: Status.Paid });
});
afterAll(() => postgres.close());

test('an old row and a new one read as the same member', async () => {
  expect(await rawStatuses()).toEqual(['open', 'paid', 'settled']);
  const rows = await db.select().from(orders).orderBy(orders.id);
  expect(rows.map(({ status }) => status)).toEqual([Status.Open, Status.Paid, Status.Paid]);
  expectTypeOf(rows).toEqualTypeOf<{ id: number; status: Status }[]>();
});

test('the filter finds both spellings, where eq finds one', async () => {
  const ids = () => db.select({ id: orders.id }).from(orders).orderBy(orders.id);
  expect(await ids().where(hasStatus(Status.Paid))).toEqual([{ id: 2 }, { id: 3 }]);
  expect(await ids().where(eq(orders.status, Status.Paid))).toEqual([{ id: 3 }]);
});

test('dropping the alias now would lose a row, and is reported', async () => {
  expect(WithoutAlias.partition(await rawStatuses()).invalid).toEqual(['paid']);
  expect(breakingChanges(WithoutAlias, storedValues(Status))).toMatchObject([{ value: 'paid' }]);
});

test('after the migration, the alias can go', async () => {
  await rewriteOldSpellings(db);
  await rewriteOldSpellings(db);
  expect(WithoutAlias.parseAll(await rawStatuses())).toEqual(['open', 'settled', 'settled']);
});

test('a row that no member reads is an error that names it', async () => {
  await postgres.exec("insert into orders values (4, 'void')");
  await expect(db.select().from(orders)).rejects.toThrow('Invalid Status: got "void"');
});

test('Postgres renames the value of its own enum in every row', async () => {
  await postgres.exec(`
    create type status as enum ('open', 'paid');
    create table invoices (id integer, status status);
    insert into invoices values (1, 'paid');
    alter type status rename value 'paid' to 'settled'`);
  expect(await rawStatuses('invoices')).toEqual(['settled']);
});
