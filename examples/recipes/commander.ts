import { Command, InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { defineEnum } from 'define-enum';
import { Priority, Status } from './enums';

const AnyCase = defineEnum(Priority, { ignoreCase: true });

function parsePriority(text: string) {
  const result = AnyCase.safeParse(text);
  if (!result.success) throw new InvalidArgumentError(result.error.message);
  return result.data;
}

export const createProgram = () =>
  new Command('tickets')
    .addOption(new Option('--status <status>').choices(Status.values).default(Status.Open))
    .addOption(
      new Option('--priority <priority>').choices(Priority.values).argParser(parsePriority),
    );
