import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PAGES, scriptsIn, withTables } from '../../bench/marked-tables';
import { root, succeed } from '../support/project';
import { tablesOn } from '../support/tables';

const read = (name) => readFileSync(join(root, name), 'utf8');

const pageWith = (first, second) =>
  `<!-- bench:a -->\n${first}\nProse.\n\n<!-- bench:b -->\n\n| b |\n\n<!-- bench:a -->\n${second}\nEnd.\n`;

it("fills and refills a script's tables in order, and leaves the rest of the page", () => {
  const filled = withTables(pageWith('', ''), 'bench:a', '| 1 |\n\n| 2 |\n');
  expect(filled).toBe(pageWith('\n| 1 |\n', '\n| 2 |\n'));
  expect(withTables(filled, 'bench:a', '| 3 |\n\n| 4 |\n')).toBe(
    pageWith('\n| 3 |\n', '\n| 4 |\n'),
  );
});

it('refuses output with another number of tables', () => {
  expect(() => withTables(pageWith('', ''), 'bench:a', '| 1 |\n')).toThrow('the page marks 2');
});

it('has a place on a page for every benchmark, and for no other', () => {
  const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
  expect(new Set(PAGES.map(read).flatMap(scriptsIn))).toEqual(
    new Set(scripts.filter((name) => name.startsWith('bench:'))),
  );
});

it('takes its headline figures from the full tables', () => {
  const printed = succeed('node', ['--import', 'tsx', 'bench/headlines.ts'], root);
  expect(tablesOn(read('docs/performance.md'))).toContainEqual(tablesOn(printed)[0]);
});
