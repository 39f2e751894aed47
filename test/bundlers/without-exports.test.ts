import { join } from 'node:path';
import { promisify } from 'node:util';
import browserify from 'browserify';
import { afterAll, expect, it } from 'vitest';
import { createProject, succeed } from '../support/project';

const project = createProject();
afterAll(project.remove);

it('is bundled by browserify, whose resolver ignores `exports`', async () => {
  project.installPacked();
  project.write({
    'main.cjs': `
      require('define-enum/globals');
      for (const { defineEnum } of [require('define-enum'), require('define-enum/mini')]) {
        console.log(defineEnum({ Red: 'red' }).byValue('red'));
      }`,
  });
  const bundler = browserify(join(project.directory, 'main.cjs'));
  const bundle = await promisify(bundler.bundle).call(bundler);
  project.write({ 'bundle.cjs': bundle.toString() });
  expect(succeed('node', ['bundle.cjs'], project.directory)).toBe('Red\nRed\n');
});
