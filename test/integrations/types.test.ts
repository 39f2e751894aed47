import { expect, test } from 'vitest';
import { root, run } from '../support/project';

// vitest strips types, so this is what checks each `expectTypeOf` and `@ts-expect-error` here.
test('every recipe and test compiles against the built declarations', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'test/integrations'];
  expect(run(process.execPath, tsc, root)).toMatchObject({ status: 0, output: '' });
});
