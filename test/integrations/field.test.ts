import { defineEnum, defineFlags, defineVariants, openEnum, type EnumValue } from 'define-enum';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { Status } from '../../examples/changing/enums';
import { field as valibotField } from '../../examples/recipes/valibot-field';
import { field as zodField } from '../../examples/recipes/zod-field';

const Size = defineEnum([10, 25], { brand: 'Size', numericStrings: true });
const AnyStatus = openEnum(Status);
const Access = defineFlags(['Read', 'Write'], { brand: 'Access' });
const Pay = defineVariants({ Card: z.object({ last4: z.string() }), Cash: null });

const ZodOrder = z.object({
  size: zodField(Size),
  status: zodField(Status),
  next: zodField(AnyStatus),
  access: zodField(Access),
  pay: zodField(Pay),
});
const ValibotOrder = v.object({
  size: valibotField(Size),
  status: valibotField(Status),
  next: valibotField(AnyStatus),
  access: valibotField(Access),
  pay: valibotField(Pay),
});

test("each field has its parser's types", () => {
  type Order = {
    size: EnumValue<typeof Size>;
    status: Status;
    next: EnumValue<typeof AnyStatus>;
    access: EnumValue<typeof Access>;
    pay: EnumValue<typeof Pay>;
  };
  expectTypeOf<z.output<typeof ZodOrder>>().toEqualTypeOf<Order>();
  expectTypeOf<v.InferOutput<typeof ValibotOrder>>().toEqualTypeOf<Order>();
  expectTypeOf<z.input<typeof ZodOrder>['size']>().toEqualTypeOf<10 | 25 | string>();
  expectTypeOf<v.InferInput<typeof ValibotOrder>['size']>().toEqualTypeOf<10 | 25 | string>();
});

describe.each([
  ['zod', ZodOrder, z.object({ status: zodField(Status).optional() })],
  ['valibot', ValibotOrder, v.object({ status: v.optional(valibotField(Status)) })],
])('a field of %s', (_, Order, Filter) => {
  const good = { size: '25', status: 'paid', next: 'void', access: 'Write', pay: { tag: 'Cash' } };

  test('reads as its parser does', async () => {
    expect(await Order['~standard'].validate(good)).toMatchObject({
      value: { size: 25, status: 'settled', next: 'void', access: 2, pay: Pay.Cash() },
    });
  });

  test("has its parser's message", async () => {
    const bad = { size: 11, status: 'opne', next: null, access: 4, pay: { tag: 'Card' } };
    const parsers = { size: Size, status: Status, next: AnyStatus, access: Access, pay: Pay };
    const { issues = [] } = await Order['~standard'].validate(bad);
    expect(
      issues.map(({ path: [step] = [], message }) => [
        typeof step === 'object' ? step.key : step,
        message,
      ]),
    ).toEqual(
      Object.entries(parsers).map(([name, parser]) => [
        name,
        parser.safeParse(bad[name as keyof typeof bad]).error?.message,
      ]),
    );
  });

  test('is required, unless it is made optional', async () => {
    expect((await Order['~standard'].validate({})).issues).toHaveLength(5);
    expect((await Filter['~standard'].validate({})).issues).toBeUndefined();
  });
});

test('zod makes no JSON Schema of such a field', () => {
  expect(() => z.toJSONSchema(ZodOrder)).toThrow('cannot be represented');
});
