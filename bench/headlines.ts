// Copies the headline figures out of the full tables, so that the two pages cannot disagree.
import { readFileSync } from 'node:fs';
import { tablesOn } from '../test/support/tables';
import { printTable } from './table';

const CONTENDERS = ['define-enum', 'define-enum/mini', 'zod', 'valibot', '`as const` and a `Set`'];

/** Each headline, with the corner of its table and the heading of its column there. */
const HEADLINES = [
  ['Gzipped bytes added to a program', 'One enum of ten strings', 'Bytes gained'],
  ['Time for a guard, 50 members', 'A hit', '50 members'],
  ['Time for a miss with its message, 50 members', 'A miss, message read', '50 members'],
  ['Time to define, 50 members', 'Time to define', '50 members'],
  ['Type instantiations, 100 enums of ten', 'Instantiations, and check time', '100 enums of 10'],
];

const tables = tablesOn(readFileSync(new URL('README.md', import.meta.url), 'utf8'));

function figuresOf(corner: string, heading: string): string[] {
  const { header, rows } = tables.find(({ header }) => header[0] === corner)!;
  return CONTENDERS.map((contender) => {
    if (rows.some(([name]) => name === `1× is ${contender}`)) return '1×';
    const cell = rows.find(([name]) => name === contender)?.[header.indexOf(heading)];
    return cell?.replace(/ \(.*/, '') ?? '-';
  });
}

printTable(
  ['', ...CONTENDERS],
  HEADLINES.map(([name, corner, heading]) => [name, ...figuresOf(corner, heading)]),
);
