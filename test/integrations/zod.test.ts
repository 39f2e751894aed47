import { defineEnum, type EnumValue } from 'define-enum';
import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { Priority, Status } from '../../examples/recipes/enums';
import { Counts, Search, Ticket } from '../../examples/recipes/zod';

test('an object schema gives plain and branded members', () => {
  const ticket = Ticket.parse({ status: 'done', priority: 'high' });
  expect(ticket).toEqual({ status: Status.Done, priority: Priority.High });
  expectTypeOf(ticket).toEqualTypeOf<{ status: Status; priority: Priority }>();
});

test('each field that is no member is reported under its path', () => {
  const { error } = Ticket.safeParse({ status: 'Done', priority: 'HIGH' });
  expect(error?.issues.map(({ path }) => path)).toEqual([['status'], ['priority']]);
});

test("a preprocessed field keeps the enum's tolerance and message", () => {
  const search = Search.parse({ priority: 'HIGH' });
  expect(search).toEqual({ priority: Priority.High });
  expectTypeOf(search).toEqualTypeOf<{ priority: Priority }>();
  expect(Search.safeParse({ priority: 'hgih' }).error?.issues).toMatchObject([
    { path: ['priority'], message: expect.stringContaining('Did you mean "high"?') },
  ]);
});

test('z.literal takes a list of numbers, which z.enum mistakes for reverse mappings', () => {
  const Height = defineEnum([1080, 720], { brand: 'Height' });
  const height = z.literal(Height.values).parse(720);
  expect(height).toBe(720);
  expectTypeOf(height).toEqualTypeOf<EnumValue<typeof Height>>();
  expect(z.enum(Height.members).safeParse(720).success).toBe(false);
});

test('z.enum keeps a brand from members, and loses it from values', () => {
  const fromMembers = z.enum(Priority.members).parse('low');
  const fromValues = z.enum(Priority.values).parse('low');
  expect([fromMembers, fromValues]).toEqual([Priority.Low, Priority.Low]);
  expectTypeOf(fromMembers).toEqualTypeOf<Priority>();
  expectTypeOf(fromValues).toBeUnknown();
});

test('a record needs a cell for each member, and takes no other key', () => {
  const counts = { open: 1, 'in-progress': 0, done: 2 };
  expect(Counts.parse(counts)).toEqual(counts);
  expectTypeOf(Counts.parse(counts)).toEqualTypeOf<Record<Status, number>>();
  expect(Counts.safeParse({ open: 1, done: 2 }).error?.issues).toMatchObject([
    { path: ['in-progress'] },
  ]);
  expect(Counts.safeParse({ ...counts, dnoe: 1 }).error?.message).toContain('dnoe');
});

test('a partial record takes some of the members', () => {
  const Some = z.partialRecord(z.enum(Status.members), z.number());
  expect(Some.parse({ open: 1 })).toEqual({ open: 1 });
  expect(Some.safeParse({ dnoe: 1 }).success).toBe(false);
});

test('zod takes no Standard Schema as a field', () => {
  expect(() => z.object({ status: Status }).parse({ status: 'done' })).toThrow(
    'expected a Zod schema',
  );
});
