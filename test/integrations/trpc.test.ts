import { createTRPCClient, httpLink } from '@trpc/client';
import type { inferRouterInputs } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { afterAll, expect, expectTypeOf, test } from 'vitest';
import { listen } from '../runtimes/listen';
import { Priority, Status } from '../../examples/recipes/enums';
import { router } from '../../examples/recipes/trpc';

const { url, close } = await listen(createHTTPServer({ router }));
const client = createTRPCClient<typeof router>({ links: [httpLink({ url })] });

afterAll(close);

test('a client sends a plain member and the procedure receives it', async () => {
  const entry = await client.status.query(Status.InProgress);
  expect(entry).toMatchObject({ value: 'in-progress', label: 'In progress' });
  expectTypeOf(entry.value).toEqualTypeOf<Status>();
  expectTypeOf<inferRouterInputs<typeof router>['status']>().toEqualTypeOf<Status>();
});

test('a client sends a bare value or a member, and gets a branded member back', async () => {
  const entry = await client.priority.query('high');
  expect(entry).toMatchObject({ value: 'high', label: 'Urgent' });
  expect(await client.priority.query(Priority.High)).toEqual(entry);
  expectTypeOf(entry.value).toEqualTypeOf<Priority>();
  expectTypeOf<inferRouterInputs<typeof router>['priority']>().toEqualTypeOf<'low' | 'high'>();
});

test("a bad input is a compile error, and a BAD_REQUEST with the enum's message", async () => {
  // @ts-expect-error no such priority
  await expect(client.priority.query('hgih')).rejects.toMatchObject({
    message: Priority.safeParse('hgih').error!.message,
    data: { code: 'BAD_REQUEST', httpStatus: 400 },
  });
});
