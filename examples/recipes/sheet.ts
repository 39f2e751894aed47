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

/** The first line that names the most columns, and the delimiter with which it does. */
function findHeader<Column>(text: string, columns: EnumOf<Column>) {
  let best = { delimiter: ',', named: new Set<Column>() };
  for (const line of text.replaceAll('"', '').split(/[\r\n]/)) {
    for (const delimiter of [',', ';', '\t']) {
      const named = new Set(columns.partition(line.split(delimiter)).valid);
      if (named.size > best.named.size) best = { delimiter, named };
    }
    if (best.named.size === columns.values.length) break;
  }
  return best;
}

/** The rows that are not blank, below the header. */
export function readSheet<Column>(file: Uint8Array, columns: EnumOf<Column>) {
  const text = decode(file);
  if (text.includes('\0')) throw new Error('The file is not CSV text. Save it as "CSV UTF-8".');
  if (!/[^\s,;"]/.test(text)) throw new Error('The file is empty.');

  const { delimiter, named } = findHeader(text, columns);
  const rows = parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  });
  const top = rows.findIndex((cells) => new Set(columns.partition(cells).valid).size >= named.size);
  const header = rows[top]?.map((cell) => columns.parseOr(cell, null)) ?? [];

  const rule = `It needs each of ${columns.values.join(', ')} once.`;
  const missing = columns.values.filter((column) => !header.includes(column));
  const repeated = header.find((column, at) => column !== null && header.indexOf(column) < at);
  if (missing.length === columns.values.length) throw new Error(`The file has no header. ${rule}`);
  if (missing.length) throw new Error(`The header has no column ${missing.join(' or ')}. ${rule}`);
  if (repeated !== undefined) throw new Error(`The header repeats ${repeated}. ${rule}`);

  return rows.flatMap((cells, index) => {
    const row = index + 1;
    const width = cells.findLastIndex((cell) => cell.trim()) + 1;
    if (index <= top || width === 0) return [];
    if (width > header.length) throw new Error(`Row ${row} has more cells than the header.`);
    return [{ row, cell: (column: Column) => cells[header.indexOf(column)] ?? '' }];
  });
}
