import { GraphQLEnumType } from 'graphql';
import { Priority, Status } from './enums';

export const statuses = Object.fromEntries(
  Status.entries.map(({ key, value, label }) => [key, { value, description: label }]),
);
export const StatusType = new GraphQLEnumType({ name: 'Status', values: statuses });

// An entry has a `value`, so it serves as it is where no description is wanted.
export const priorities = Object.fromEntries(Priority.entries.map((entry) => [entry.key, entry]));
export const PriorityType = new GraphQLEnumType({ name: 'Priority', values: priorities });
