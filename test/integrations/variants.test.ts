import { Ajv2020 } from 'ajv/dist/2020.js';
import { type } from 'arktype';
import { defineEnum, defineVariants, EnumDefinitionError } from 'define-enum';
import { expectTypeOf } from 'expect-type';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';

const Shape = defineVariants({
  Zod: z.object({ sides: z.array(z.number()) }),
  Valibot: v.object({ sides: v.array(v.number()) }),
  Ark: type({ sides: 'number[]' }),
  Named: defineEnum(['circle', 'square']),
  Label: (input): input is string => typeof input === 'string',
});

it.each(['Zod', 'Valibot', 'Ark'] as const)('takes a %s payload and keeps its paths', (tag) => {
  const shape = Shape[tag]({ sides: [3, 4] });
  expectTypeOf(shape.value.sides).toEqualTypeOf<number[]>();
  expect(Shape.parse(JSON.parse(JSON.stringify(shape)))).toEqual({ tag, value: { sides: [3, 4] } });

  const { error } = Shape.safeParse({ tag, value: { sides: [3, 'four'] } });
  expect(error?.issues.map(({ path }) => path)).toEqual([['value', 'sides', 1]]);
  expect(error?.message).toContain(`"${tag}" at "sides.1"`);
});

it('takes one of our enums and a plain guard', () => {
  expectTypeOf(Shape.Named('circle').value).toEqualTypeOf<'circle' | 'square'>();
  expectTypeOf(Shape.Label('x').value).toEqualTypeOf<string>();
  expect(() => Shape.parse({ tag: 'Named', value: 'circel' })).toThrow('Did you mean "circle"?');
  expect(Shape.parseOr({ tag: 'Label', value: 1 }, null)).toBeNull();
});

it.each([
  ['zod', z.string().refine(async () => true)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('refuses an asynchronous %s schema', (_, Remote) => {
  expect(() => defineVariants({ Remote }).Remote('a')).toThrow(EnumDefinitionError);
});

it("embeds a recursive payload's JSON Schema", () => {
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  const { jsonSchema } = defineVariants({ None: null, Tree })['~standard'];
  const accepts = new Ajv2020({ strict: true }).compile(
    jsonSchema.input({ target: 'draft-2020-12' }),
  );
  const tree = (child: unknown) => ({ tag: 'Tree', value: { children: [child] } });
  expect(
    [tree({ children: [] }), { tag: 'None' }, tree({ tag: 'None' })].map((each) => accepts(each)),
  ).toEqual([true, true, false]);
});

it.each([Object.create(null), null, Symbol('key'), { toString: 1 }])(
  "misses where valibot fails at a Map's key %o",
  (key) => {
    const Counts = defineVariants({ Counts: v.map(v.unknown(), v.number()) });
    const Outer = defineVariants({ Inner: Counts });
    const counts = { tag: 'Counts', value: new Map([[key, 'one']]) };
    expect(Counts.safeParse(counts).error?.message).toContain('a bad value for "Counts" at "');
    expect(Outer.safeParse({ tag: 'Inner', value: counts }).error?.issues).toHaveLength(1);
  },
);

it('reads a recursive arktype payload in linear time, though arktype checks a bad one twice', () => {
  let runs = 0;
  const isTree = (child: unknown): boolean => ++runs < 10_000 && Tree.safeParse(child).success;
  const Tree = defineVariants({ Leaf: null, Node: type('unknown').narrow(isTree) });
  const input = Array.from({ length: 30 }).reduce((value) => ({ tag: 'Node', value }), 'bad');
  expect(Tree.safeParse(input).success).toBe(false);
  expect(runs).toBeLessThan(10 * 30);
});
