import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../test/support/project.js';
import { HELP, readArguments } from '../src/cli/arguments.js';
import { formatReport } from '../src/cli/format-report.js';
import { createFixture } from './support/fixture.js';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const guide = read('docs/migrating.md');
const reference = read('docs/migrating-reference.md');
const matches = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, part]) => part!);

const blocksOf = (page: string, language: string) =>
  matches(page, new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'));

/** The names in the first column of the reference's table with this heading. */
const firstColumn = (heading: string) =>
  reference
    .slice(reference.indexOf(`| ${heading} `))
    .split('\n\n')[0]!
    .split('\n')
    .flatMap((row) => matches(row.split('|')[1]!, /`(.+?)`/g));

/** One side of a diff: the lines that do not start with the other side's sign. */
const sideOf = (diff: string, other: '+' | '-') =>
  diff
    .split('\n')
    .filter((line) => !line.startsWith(other))
    .map((line) => line.slice(1))
    .join('\n');

const PAGES = ['docs/migrating.md', 'docs/migrating-reference.md', 'migrate/README.md'];

describe.each(PAGES)('%s', (path) => {
  const page = read(path);

  test.each(blocksOf(page, 'diff'))('shows in diff %# what the tool does', (diff) => {
    const fixture = createFixture({ 'main.ts': sideOf(diff, '+') });
    fixture.migrate();
    expect(fixture.read('main.ts')).toBe(sideOf(diff, '-'));
    expect(fixture.observe().errors).toEqual([]);
  });

  test('shows only commands that the tool accepts', () => {
    const commands = matches(page, /^npx define-enum-migrate(.*)$/gm);
    expect(commands).not.toEqual([]);
    for (const command of commands) {
      expect(() => readArguments(command.split(' ').filter(Boolean))).not.toThrow();
    }
  });
});

test('the reference shows what --all does', () => {
  const [diff] = blocksOf(reference, 'diff --all');
  const fixture = createFixture({ 'main.ts': sideOf(diff!, '+') });
  fixture.migrate({ all: true });
  expect(fixture.read('main.ts')).toBe(sideOf(diff!, '-'));
});

test("the guide's before, after and report are what the tool produces", () => {
  const languages = matches(guide + reference, /^```(\w+)$/gm);
  expect(new Set(languages)).toEqual(new Set(['sh', 'text', 'diff']));

  const [diff] = blocksOf(guide, 'diff');
  const fixture = createFixture({ 'main.ts': sideOf(diff!, '+') });
  const report = fixture.migrate();
  expect(fixture.read('main.ts')).toBe(sideOf(diff!, '-'));
  expect(blocksOf(guide, 'text')).toEqual([
    formatReport(report, { paths: [], write: true }, false),
  ]);
  expect(firstColumn('JSON field')).toEqual(Object.keys(report));
});

test('the reference lists every option and every reason for leaving an enum', () => {
  expect(firstColumn('Argument')).toEqual(['paths…', ...matches(HELP, /^ {2}.{4}(--[\w-]+)/gm)]);
  const codes = matches(
    read('migrate/src/obstacles.ts'),
    /(?:blocks\w+\(\s*|code: string = )'(.+?)'/g,
  );
  expect(new Set(firstColumn('Code'))).toEqual(new Set(codes));
});
