import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/project';

export const page = readFileSync(join(root, 'docs/stores.md'), 'utf8');

const [header = [], , ...body] = Array.from(page.matchAll(/^\|(.*)\|$/gm), ([, row]) =>
  row!.split('|').map((cell) => cell.trim()),
);

export const columns = header.slice(1);
export const rows = new Map(body.map(([place, ...cells]) => [place!, cells]));
