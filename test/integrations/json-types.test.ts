// What libraries that model JSON in their types make of a map and of a variant.
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { defineEnum, defineVariants, enumMap } from 'define-enum';
import { Hono } from 'hono';
import { testClient } from 'hono/testing';
import type { JsonValue } from 'type-fest';
import { expect, expectTypeOf, onTestFinished, test } from 'vitest';
import { listen } from '../runtimes/listen';

const Color = defineEnum({ Red: 'red', Green: 'green' });
const lengths = enumMap(Color, (color) => color.length);

test('a map reaches a tRPC client as its cells by key', async () => {
  const trpc = initTRPC.create();
  const router = trpc.router({ lengths: trpc.procedure.query(() => lengths) });
  const { url, close } = await listen(createHTTPServer({ router }));
  onTestFinished(close);
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url })] });
  const received = await client.lengths.query();
  expect(received).toEqual({ Red: 3, Green: 5 });
  expectTypeOf(received).toEqualTypeOf<{ Red: number; Green: number }>();
});

test('a map reaches a Hono client as its cells by key', async () => {
  const app = new Hono().get('/lengths', (context) => context.json(lengths));
  const received = await (await testClient(app).lengths.$get()).json();
  expect(received).toEqual({ Red: 3, Green: 5 });
  expectTypeOf(received).toEqualTypeOf<{ Red: number; Green: number }>();
});

test('a spread of a variant is a JsonValue, and has the same JSON', () => {
  const Fill = defineVariants({ Solid: Color, Named: Color });
  const fill = Fill.parse({ tag: 'Solid', value: 'red' });
  // @ts-expect-error an instance of a class has no index signature
  const whole: JsonValue = fill;
  const spread: JsonValue = { ...fill };
  expect(JSON.stringify(spread)).toBe(JSON.stringify(whole));
});

test.each([{ tag: 'None' }, { tag: 'Solid', value: 'red' }])(
  'a variant that may have no payload is a JsonValue once %j is told apart',
  (stored) => {
    const fill = defineVariants({ Solid: Color, None: null }).parse(stored);
    const json: JsonValue = fill.value === undefined ? { tag: fill.tag } : { ...fill };
    expect(json).toStrictEqual(stored);
  },
);
