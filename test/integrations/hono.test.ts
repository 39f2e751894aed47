import type { InferRequestType } from 'hono/client';
import { testClient } from 'hono/testing';
import { expect, expectTypeOf, test } from 'vitest';
import { Priority, Status } from '../../examples/recipes/enums';
import { app } from '../../examples/recipes/hono';

const client = testClient(app);

test('a JSON body that is a plain member reaches the handler', async () => {
  const response = await client.status.$put({ json: Status.Done });
  if (!response.ok) expect.unreachable();
  const body = await response.json();
  expect(body).toEqual({ status: 'done' });
  expectTypeOf(body).toEqualTypeOf<{ status: Status }>();
  expectTypeOf<InferRequestType<typeof client.status.$put>['json']>().toEqualTypeOf<Status>();
});

test('a bare value in a JSON body comes out branded', async () => {
  const response = await client.priority.$put({ json: 'low' });
  if (!response.ok) expect.unreachable();
  const body = await response.json();
  expect(body).toEqual({ priority: Priority.Low });
  expectTypeOf(body).toEqualTypeOf<{ priority: Priority }>();
});

test('query parameters come out as members', async () => {
  const response = await client.tickets.$get({ query: { status: 'open', priority: 'high' } });
  if (!response.ok) expect.unreachable();
  const body = await response.json();
  expect(body).toEqual({ status: Status.Open, priority: Priority.High });
  expectTypeOf(body).toEqualTypeOf<{ status: Status; priority: Priority }>();
});

test("a bad body is a compile error, and a 400 with the enum's message", async () => {
  // @ts-expect-error no such status
  const response = await client.status.$put({ json: 'dome' });
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({
    error: [{ message: Status.safeParse('dome').error!.message }],
  });
});

test("a bad query parameter gives a 400 with its path and the enum's message", async () => {
  const response = await app.request('/tickets?status=open&priority=hgih');
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({
    error: [{ path: ['priority'], message: expect.stringContaining('Did you mean "high"?') }],
  });
});
