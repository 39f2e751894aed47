import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { root } from '../support/project';

const eslint = new ESLint({ cwd: root });

it.each([
  ['types/base/literal.ts', '../enum/enum', true],
  ['types/features/flags.ts', '../../src/core/seal', true],
  ['src/core/errors/show.ts', '../lookup/resolver', true],
  ['src/core/seal.ts', '../flags/format', true],
  ['src/flags/format.ts', '../variants/payload', true],
  ['src/open-enum.ts', './index', true],
  ['src/core/api/lists.ts', '../lookup/resolver', false],
  ['src/flags/format.ts', '../core/seal', false],
])('lints an import in %s from %s as backwards: %s', async (filePath, from, isBackwards) => {
  const [{ messages }] = await eslint.lintText(`export type * from '${from}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    isBackwards ? ['import-x/no-restricted-paths'] : [],
  );
});
