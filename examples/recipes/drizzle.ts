import { pgEnum, pgTable } from 'drizzle-orm/pg-core';
import { Priority, Status } from './enums';

export const status = pgEnum('status', Status.values);
export const priority = pgEnum('priority', Priority.values);

export const tickets = pgTable('tickets', {
  status: status().notNull(),
  priority: priority().notNull(),
});
