import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { run } from '../../support/project';
import { createBundler } from './bundled';
import { checkRunner } from './runner-checks';
import * as restored from './values';

type Module = typeof restored;

vi.mock('./values', async (importOriginal) => {
  const actual = await importOriginal<Module>();
  return { ...vi.mockObject(actual), Stage: actual.Stage };
});

const actual = await vi.importActual<Module>('./values');
const automocked = vi.mockObject(actual) as Module;
const { directory, bundle } = createBundler();

describe('in Vitest', () => {
  checkRunner({ test, expect, modules: { actual, automocked, restored } });
});

const snapshotIn = (...path: string[]) =>
  /= `(.*)`;/s.exec(readFileSync(join(...path), 'utf8'))![1];

test('the same holds in Jest, whose snapshot is the same', async () => {
  await bundle('values.ts');
  await bundle('jest-spec.js');
  const config = { rootDir: directory, testRegex: 'jest-spec\\.cjs$', transform: {} };
  const jest = join(import.meta.dirname, '../node_modules/jest/bin/jest.js');
  const options = ['--ci=false', '--no-cache', '--no-watchman', '--config', JSON.stringify(config)];
  const { status, output } = run(process.execPath, [jest, ...options], directory);
  expect(status, output).toBe(0);
  expect(snapshotIn(directory, '__snapshots__/jest-spec.cjs.snap')).toBe(
    snapshotIn(import.meta.dirname, '__snapshots__/runners.test.ts.snap'),
  );
});
