import * as v from 'valibot';
import * as z from 'zod';
import { defineVariants } from '../../dist/index.js';
import { printRatios, type Column } from '../table';
import { time, type Task } from './timing';

const BATCH = 1000;
const TAGS = ['Created', 'Changed', 'Shipped', 'Closed'];

/** One payload in both libraries. `more` is a field that makes each tag's shape its own. */
interface Payload {
  readonly zod: (more: string) => z.ZodType;
  readonly valibot: (more: string) => v.GenericSchema;
  readonly input: (more: string, serial: number) => unknown;
  /** As in a store that freezes its state. */
  readonly isFrozen?: boolean;
}

const FLAT: Payload = {
  zod: (more) => z.object({ id: z.number(), [more]: z.string() }),
  valibot: (more) => v.object({ id: v.number(), [more]: v.string() }),
  input: (more, id) => ({ id, [more]: 'text' }),
};

const PAYLOADS: Readonly<Record<string, Payload>> = {
  'A string': {
    zod: () => z.string(),
    valibot: () => v.string(),
    input: (more, serial) => `${more}${serial}`,
  },
  'A flat object': FLAT,
  'The same, frozen': { ...FLAT, isFrozen: true },
  'With a default': {
    zod: (more) => z.object({ id: z.number(), [more]: z.string().default('text') }),
    valibot: (more) => v.object({ id: v.number(), [more]: v.optional(v.string(), 'text') }),
    input: (_, id) => ({ id }),
  },
  'A nested object': {
    zod: (more) => z.object({ id: z.number(), [more]: z.object({ sizes: z.array(z.number()) }) }),
    valibot: (more) =>
      v.object({ id: v.number(), [more]: v.object({ sizes: v.array(v.number()) }) }),
    input: (more, id) => ({ id, [more]: { sizes: [1, 2, id] } }),
  },
};

type SafeParse = (input: unknown) => { readonly success: boolean };

const byTag = <Schema>(schemaOf: (more: string) => Schema): Record<string, Schema> =>
  Object.fromEntries(TAGS.map((tag) => [tag, schemaOf(`by${tag}`)]));

function contendersFor({ zod, valibot }: Payload): Record<string, SafeParse> {
  const [first, ...others] = Object.entries(byTag(zod)).map(([tag, value]) =>
    z.object({ tag: z.literal(tag), value }),
  );
  const union = z.discriminatedUnion('tag', [first, ...others]);
  const compiled = z.compile(union);
  const variant = v.variant(
    'tag',
    Object.entries(byTag(valibot)).map(([tag, value]) => v.object({ tag: v.literal(tag), value })),
  );
  return {
    'define-enum, zod payloads': defineVariants(byTag(zod)).safeParse,
    'define-enum, compiled zod payloads': defineVariants(byTag((more) => z.compile(zod(more))))
      .safeParse,
    'define-enum, valibot payloads': defineVariants(byTag(valibot)).safeParse,
    'zod, compiled': (input) => compiled.safeParse(input),
    valibot: (input) => v.safeParse(variant, input),
    zod: (input) => union.safeParse(input),
  };
}

function race(payload: Payload): Record<string, number> {
  const inputs = Array.from({ length: BATCH }, (_, serial) => {
    const tag = TAGS[serial % TAGS.length];
    return { tag, value: payload.input(`by${tag}`, serial) };
  });
  const json = JSON.stringify(inputs);
  const tasks = Object.entries(contendersFor(payload)).map(([name, safeParse]): [string, Task] => [
    name,
    () => {
      const batch: unknown[] = JSON.parse(json);
      if (payload.isFrozen) batch.forEach(Object.freeze);
      // The results are held, so that the engine cannot skip making them.
      return () => {
        if (!batch.map((input) => safeParse(input)).every(({ success }) => success)) {
          throw new Error(`${name} misses`);
        }
      };
    },
  ]);
  const times = Object.entries(time(Object.fromEntries(tasks)));
  return Object.fromEntries(times.map(([name, each]) => [name, each / BATCH]));
}

printRatios(
  'A hit on a variant',
  'zod',
  Object.entries(PAYLOADS).map(([heading, payload]): Column => [heading, race(payload)]),
);
