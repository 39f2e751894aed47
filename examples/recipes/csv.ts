import { defineEnum, type EnumOf } from 'define-enum';
import { Priority, Status } from './enums';
import { readSheet } from './sheet';

const tolerance = { ignoreCase: true, trim: true, ignoreSeparators: true } as const;

const Column = defineEnum(['title', 'status', 'priority'], tolerance);
const StatusCell = defineEnum(Status, tolerance);
const PriorityCell = defineEnum(Priority, tolerance);

function readCell<Member>(subject: EnumOf<Member>, cell: string, row: number) {
  if (!cell.trim()) return null;
  const result = subject.safeParse(cell);
  if (!result.success) throw new Error(`Row ${row}: ${result.error.message}`);
  return result.data;
}

function resembles(subject: EnumOf<unknown>, cell: string) {
  const { error } = subject.safeParse(cell);
  return !error || error.suggestion !== undefined;
}

export const readTickets = (file: Uint8Array) =>
  readSheet(file, Column).map(({ row, cell }) => {
    if (!resembles(StatusCell, cell('status')) && !resembles(PriorityCell, cell('priority'))) {
      throw new Error(
        `Row ${row} has no status and no priority. Correct it, or remove it if it is no ticket.`,
      );
    }
    return {
      title: cell('title').trim(),
      status: readCell(StatusCell, cell('status'), row),
      priority: readCell(PriorityCell, cell('priority'), row),
    };
  });
