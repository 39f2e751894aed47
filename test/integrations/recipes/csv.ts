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

export const readTickets = (file: Uint8Array) =>
  readSheet(file, Column).map(({ row, cell }) => {
    const status = readCell(StatusCell, cell('status'), row);
    const priority = readCell(PriorityCell, cell('priority'), row);
    if (!status && !priority) {
      throw new Error(`Row ${row} has no status and no priority. Remove it if it is a total.`);
    }
    return { title: cell('title').trim(), status, priority };
  });
