import { parse } from 'csv-parse/sync';
import type { EnumOf } from 'define-enum';

function decode(file: Uint8Array) {
  const encoding = file[0] === 0xff ? 'utf-16le' : file[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(file); // Drops a byte-order mark.
  } catch (cause) {
    throw new Error('The file is not Unicode text. Save it as "CSV UTF-8".', { cause });
  }
}

/** The rows that are not blank, below the first one that names each column once. */
export function readSheet<Column>(file: Uint8Array, columns: EnumOf<Column>) {
  const isHeader = (cells: string[]) => {
    const { valid } = columns.partition(cells);
    return valid.length === columns.values.length && valid.length === new Set(valid).size;
  };

  const text = decode(file);
  const lines = text.replaceAll('"', '').split(/[\r\n]/);
  const delimiter = [',', ';', '\t'].find((mark) =>
    lines.some((line) => isHeader(line.split(mark))),
  );
  const rows = parse(text, {
    delimiter: delimiter ?? ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  });

  const top = rows.findIndex(isHeader);
  const header = rows[top]?.map((cell) => columns.parseOr(cell, null));
  if (!header) throw new Error(`No row names each of ${columns.values.join(', ')} once.`);

  return rows.flatMap((cells, index) => {
    const row = index + 1;
    const width = cells.findLastIndex((cell) => cell.trim()) + 1;
    if (index <= top || width === 0) return [];
    if (width > header.length) throw new Error(`Row ${row} has more cells than the header.`);
    return [{ row, cell: (column: Column) => cells[header.indexOf(column)] ?? '' }];
  });
}
