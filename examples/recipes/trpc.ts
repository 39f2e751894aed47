import { initTRPC } from '@trpc/server';
import { Priority, Status } from './enums';

const t = initTRPC.create();

export const router = t.router({
  status: t.procedure.input(Status).query(({ input }) => Status.entryOf(input)),
  priority: t.procedure.input(Priority).query(({ input }) => Priority.entryOf(input)),
});
