import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../support/project';

/** A code block, and the file that a link on the line above it names. */
const BLOCK = /(?:\(\.\.\/examples\/[\w-]+\/(?<file>[^)]+)\)\n\n)?^```\w*\n(?<code>.*?)^```$/gms;

describe.each(['recipes', 'from-data', 'changing'])('docs/%s.md', (name) => {
  const folder = join(root, 'examples', name);
  const page = readFileSync(join(root, `docs/${name}.md`), 'utf8');
  // The docs test runs the other blocks of the page on changing an enum.
  const blocks = Array.from(page.matchAll(BLOCK), ({ groups }) => groups ?? {}).filter(
    ({ file }) => file || name !== 'changing',
  );

  test('links to each file of its folder', () => {
    const unlinked = readdirSync(folder).filter((file) => !page.includes(`/${name}/${file})`));
    expect(unlinked).toEqual([]);
  });

  test.each(blocks)('shows $file as it is compiled and run', ({ file = '', code }) => {
    expect(code).toBe(readFileSync(join(folder, file), 'utf8'));
  });
});
