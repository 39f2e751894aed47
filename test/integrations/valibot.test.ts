import { defineEnum, type EnumValue } from 'define-enum';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import { Priority, Status } from '../../examples/recipes/enums';
import { Search, Ticket } from '../../examples/recipes/valibot';

test('an object schema gives plain and branded members', () => {
  const ticket = v.parse(Ticket, { status: 'open', priority: 'low' });
  expect(ticket).toEqual({ status: Status.Open, priority: Priority.Low });
  expectTypeOf(ticket).toEqualTypeOf<{ status: Status; priority: Priority }>();
});

test('each field that is no member is reported under its path', () => {
  const { issues } = v.safeParse(Ticket, { status: 'Open', priority: 'LOW' });
  expect(issues?.map((issue) => v.getDotPath(issue))).toEqual(['status', 'priority']);
});

test("a piped field keeps the enum's tolerance and message", () => {
  const search = v.parse(Search, { priority: 'LOW' });
  expect(search).toEqual({ priority: Priority.Low });
  expectTypeOf(search).toEqualTypeOf<{ priority: Priority }>();
  expect(() => v.parse(Search, { priority: 'hgih' })).toThrow('Did you mean "high"?');
});

test('a picklist takes a list of numbers', () => {
  const Height = defineEnum([1080, 720], { brand: 'Height' });
  const height = v.parse(v.picklist(Height.values), 720);
  expect(height).toBe(720);
  expectTypeOf(height).toEqualTypeOf<EnumValue<typeof Height>>();
});

test('valibot takes no Standard Schema as a field', () => {
  // @ts-expect-error an entry must be one of valibot's own schemas
  const Direct = v.object({ status: Status });
  expect(() => v.parse(Direct, { status: 'open' })).toThrow(TypeError);
});
