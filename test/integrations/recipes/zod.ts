import { defineEnum } from 'define-enum';
import * as z from 'zod';
import { Priority, Status } from './enums';

export const Ticket = z.object({
  status: z.literal(Status.values),
  priority: z.literal(Priority.values),
});

// Every member needs its cell. `z.partialRecord` lets some be absent.
export const Counts = z.record(z.enum(Status.members), z.number());

// To keep the enum's tolerance and its message, let it read the input first.
const AnyCase = defineEnum(Priority, { ignoreCase: true });

export const Search = z.object({
  priority: z.preprocess(
    (input) => AnyCase.parseOr(input, input),
    z.literal(AnyCase.values, { error: ({ input }) => AnyCase.safeParse(input).error?.message }),
  ),
});
