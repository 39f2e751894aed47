import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../support/project';

/** A code block, and the file that a link on the line above it names. */
const BLOCK =
  /(?:\(\.\.\/test\/integrations\/[\w-]+\/(?<file>[^)]+)\)\n\n)?^```\w*\n(?<code>.*?)^```$/gms;

describe.each(['recipes', 'from-data'])('docs/%s.md', (name) => {
  const folder = join(root, 'test/integrations', name);
  const page = readFileSync(join(root, `docs/${name}.md`), 'utf8');
  const blocks = Array.from(page.matchAll(BLOCK), ({ groups }) => groups ?? {});

  test('has one code block for each file of its folder, and no other', () => {
    expect(blocks.map(({ file }) => file).sort()).toEqual(readdirSync(folder).sort());
  });

  test.each(readdirSync(folder))('shows %s as it is compiled and run', (fileName) => {
    const shown = blocks.find(({ file }) => file === fileName);
    expect(shown?.code).toBe(readFileSync(join(folder, fileName), 'utf8'));
  });
});
