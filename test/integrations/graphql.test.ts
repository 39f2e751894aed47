import { graphql, GraphQLObjectType, GraphQLSchema, printType } from 'graphql';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { Priority, Status } from '../../examples/recipes/enums';
import { priorities, PriorityType, statuses, StatusType } from '../../examples/recipes/graphql';

const schema = new GraphQLSchema({
  query: new GraphQLObjectType({
    name: 'Query',
    fields: {
      status: { type: StatusType, args: { after: { type: StatusType } } },
      priority: { type: PriorityType, args: { above: { type: PriorityType } } },
    },
  }),
});

test('a query speaks in keys, and resolvers take and give members', async () => {
  const status = vi.fn<(args: unknown) => Status>(() => Status.Done);
  const priority = vi.fn<(args: unknown) => Priority>(() => Priority.High);
  const result = await graphql({
    schema,
    source: 'query ($above: Priority) { status(after: InProgress) priority(above: $above) }',
    variableValues: { above: 'Low' },
    rootValue: { status, priority },
  });
  expect(result).toEqual({ data: { status: 'Done', priority: 'High' } });
  expect(status.mock.lastCall?.[0]).toEqual({ after: Status.InProgress });
  expect(priority.mock.lastCall?.[0]).toEqual({ above: Priority.Low });
});

test('the values given to graphql are typed as plain and branded members', () => {
  expectTypeOf<(typeof statuses)[string]['value']>().toEqualTypeOf<Status>();
  expectTypeOf<(typeof priorities)[string]['value']>().toEqualTypeOf<Priority>();
});

test('labels become descriptions in the printed schema', () => {
  expect(printType(StatusType)).toContain('"""In progress"""\n  InProgress');
});

test('a name that is no key is refused on the way in', async () => {
  const { errors } = await graphql({ schema, source: '{ priority(above: low) }' });
  expect(errors?.[0]?.message).toContain('Value "low" does not exist in "Priority" enum');
});

test('a result that is no member is refused on the way out', async () => {
  const { errors } = await graphql({ schema, source: '{ status }', rootValue: { status: 'Done' } });
  expect(errors?.[0]?.message).toBe('Enum "Status" cannot represent value: "Done"');
});
