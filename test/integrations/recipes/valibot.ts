import { defineEnum } from 'define-enum';
import * as v from 'valibot';
import { Priority, Status } from './enums';

export const Ticket = v.object({
  status: v.picklist(Status.values),
  priority: v.picklist(Priority.values),
});

// To keep the enum's tolerance and its message, let it read the input first.
const AnyCase = defineEnum(Priority, { ignoreCase: true });

export const Search = v.object({
  priority: v.pipe(
    v.unknown(),
    v.transform((input) => AnyCase.parseOr(input, input)),
    v.picklist(AnyCase.values, ({ input }) => AnyCase.safeParse(input).error?.message ?? ''),
  ),
});
