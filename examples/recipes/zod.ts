import { defineEnum } from 'define-enum';
import * as z from 'zod';
import { Priority, Status } from './enums';
import { field } from './zod-field';

export const Ticket = z.object({
  status: z.literal(Status.values),
  priority: z.literal(Priority.values),
});

// Every member needs its cell. `z.partialRecord` lets some be absent.
export const Counts = z.record(z.enum(Status.members), z.number());

// To keep the enum's tolerance and its message, use `field`.
const AnyCase = defineEnum(Priority, { ignoreCase: true });

export const Search = z.object({ priority: field(AnyCase) });
