import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/project';

const recipes = join(root, 'test/integrations/recipes');
const page = readFileSync(join(root, 'docs/recipes.md'), 'utf8');

/** A code block, and the recipe that a link on the line above it names. */
const BLOCK =
  /(?:\(\.\.\/test\/integrations\/recipes\/(?<file>[^)]+)\)\n\n)?^```\w*\n(?<code>.*?)^```$/gms;

const blocks = Array.from(page.matchAll(BLOCK), ({ groups }) => groups ?? {});

test('the page has one code block for each recipe, and no other', () => {
  expect(blocks.map(({ file }) => file).sort()).toEqual(readdirSync(recipes).sort());
});

test.each(readdirSync(recipes))('the page shows %s as it is compiled and run', (name) => {
  const shown = blocks.find(({ file }) => file === name);
  expect(shown?.code).toBe(readFileSync(join(recipes, name), 'utf8'));
});
