import { defineEnum } from 'define-enum';
import * as v from 'valibot';
import { Priority, Status } from './enums';
import { field } from './valibot-field';

export const Ticket = v.object({
  status: v.picklist(Status.values),
  priority: v.picklist(Priority.values),
});

// To keep the enum's tolerance and its message, use `field`.
const AnyCase = defineEnum(Priority, { ignoreCase: true });

export const Search = v.object({ priority: field(AnyCase) });
