import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createProject } from '../support/project';
import { chromiumOptions } from './chromium-options';

const { directory, write, remove } = createProject();
write({ 'bin/chromium': '', chosen: '' });

const PATH = join(directory, 'bin');

afterAll(remove);

test('CHROMIUM wins over PATH', () => {
  const CHROMIUM = join(directory, 'chosen');
  expect(chromiumOptions({ PATH }).executablePath).toBe(join(PATH, 'chromium'));
  expect(chromiumOptions({ PATH, CHROMIUM }).executablePath).toBe(CHROMIUM);
});

test('a missing Chromium is an error that says what to do', () => {
  expect(() => chromiumOptions({ PATH: directory })).toThrow('Install it, or set CHROMIUM');
  expect(() => chromiumOptions({ PATH, CHROMIUM: join(directory, 'absent') })).toThrow(
    'which does not exist',
  );
});
