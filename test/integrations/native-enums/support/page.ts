import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../support/project';
import { tablesOn } from '../../../support/tables';
import type { Subject } from './subjects';

export const page = readFileSync(join(root, 'docs/native-enums.md'), 'utf8');

const tables = tablesOn(page);

/** The rows of every table whose last column has this heading. */
export const rowsUnder = (heading: string) =>
  tables.filter(({ header }) => header.at(-1) === heading).flatMap(({ rows }) => rows);

function codeIn(heading: string, place: string, column: number) {
  const cell = rowsUnder(heading).find(([label]) => label === place)?.[column];
  const code = /^`([^`]+)`$/.exec(cell ?? '')?.[1];
  if (!code) throw new Error(`The page has no line for "${place}" under "${heading}".`);
  return code;
}

export const oldLine = (place: string) => codeIn('Now', place, 1);

export const newLine = (place: string) => codeIn('Now', place, 2);

/** The line that the page gives for this enum. Tests hold no copy, so the two cannot drift. */
export function lineFor(place: string, { form, kind }: Subject) {
  if (form === 'native') return oldLine(place);
  return kind === 'list' ? codeIn('For a list of numbers', place, 1) : newLine(place);
}

export const codeBlocks = Array.from(page.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code!);
