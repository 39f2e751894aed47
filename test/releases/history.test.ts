import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createProject, root } from '../support/project';
import { DIFFERENCES } from './differences';
import { RELEASES } from './releases';
import { requireCommit } from './support/build';

const read = (path) => readFileSync(join(root, path), 'utf8');

it('says why it cannot test a copy that has no git history', () => {
  const { directory, remove } = createProject();
  onTestFinished(remove);
  expect(() => requireCommit(RELEASES[0].commit, directory)).toThrow('git fetch --unshallow');
});

it('has that history on GitHub', () => {
  expect(read('.github/workflows/ci.yml')).toContain('fetch-depth: 0');
});

it('gives each difference that asks something of a user its step, and no other step', () => {
  const steps = DIFFERENCES.flatMap(({ step }) => step ?? []);
  const items = read('docs/upgrading.md').match(/^- .*/gm);
  expect(steps.filter((step) => !items.some((item) => item.includes(step)))).toEqual([]);
  expect(items.filter((item) => !steps.some((step) => item.includes(step)))).toEqual([]);
});
