import { storedValues } from 'define-enum';
import { and, inArray, ne, sql } from 'drizzle-orm';
import { customType, integer, pgTable } from 'drizzle-orm/pg-core';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { Status } from './enums.js';

// It parses on read, so an old row's 'paid' arrives as Status.Paid.
const statusColumn = customType<{ data: Status; driverData: string }>({
  dataType: () => 'text',
  fromDriver: Status.parse,
});

export const orders = pgTable('orders', {
  id: integer().primaryKey(),
  status: statusColumn().notNull(),
});

const spellings = storedValues(Status);

// Use it in place of `eq(orders.status, status)`, which finds only the new spelling.
export const hasStatus = (status: Status) =>
  inArray(sql`${orders.status}`, spellings[Status.entryOf(status).key]);

// The data migration. It is safe to run twice.
export async function rewriteOldSpellings(db: PgliteDatabase) {
  for (const status of Status.values) {
    const isOld = and(hasStatus(status), ne(orders.status, status));
    await db.update(orders).set({ status }).where(isOld);
  }
}
