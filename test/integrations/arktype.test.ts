import { type } from 'arktype';
import { defineEnum } from 'define-enum';
import { expect, expectTypeOf, test } from 'vitest';
import { Ticket } from '../../examples/recipes/arktype';
import { Priority, Status } from '../../examples/recipes/enums';

test('an object type takes bare values and gives plain and branded members', () => {
  const ticket = Ticket.assert({ status: 'in-progress', priority: 'high' });
  expect(ticket).toEqual({ status: Status.InProgress, priority: Priority.High });
  expectTypeOf(ticket).toEqualTypeOf<{ status: Status; priority: Priority }>();
  expectTypeOf(Ticket.inferIn).toEqualTypeOf<{ status: Status; priority: 'low' | 'high' }>();
});

test("each bad field is reported under its path with the enum's message", () => {
  const errors = Ticket({ status: 'dome', priority: 'urgent' });
  expect(String(errors)).toContain(`status: ${Status.safeParse('dome').error?.message}`);
  expect(String(errors)).toContain(`priority: ${Priority.safeParse('urgent').error?.message}`);
});

test('a tolerant field takes any string and gives the declared value', () => {
  const Search = type({ status: defineEnum(Status, { ignoreCase: true }) });
  const search = Search.assert({ status: 'DONE' });
  expect(search).toEqual({ status: Status.Done });
  expectTypeOf(search).toEqualTypeOf<{ status: Status }>();
  expectTypeOf(Search.inferIn).toEqualTypeOf<{ status: string }>();
});

test('a union or a JSON Schema needs type.enumerated, as the enum itself is an opaque morph', () => {
  expect(() => type(Priority).or('null')).toThrow('indeterminate');
  expect(() => Ticket.toJsonSchema()).toThrow('morph');

  const Listed = type.enumerated(...Priority.values);
  const priority = Listed.or('null').assert('low');
  expect(priority).toBe(Priority.Low);
  expectTypeOf(priority).toEqualTypeOf<Priority | null>();
  expect(Listed.toJsonSchema()).toMatchObject({ enum: expect.arrayContaining(['low', 'high']) });
});
