import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/project';
import { tablesOn } from '../../support/tables';

export const page = readFileSync(join(root, 'docs/stores.md'), 'utf8');

const { header, rows: body } = tablesOn(page)[0]!;

export const columns = header.slice(1);
export const rows = new Map(body.map(([place, ...cells]) => [place!, cells]));
