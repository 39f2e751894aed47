import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import tsd from 'tsd';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { isTypeTest, programsOn, selfContainedPages } from '../support/examples';
import { root, run } from '../support/project';

const scratch = '.scratch/type-tests';
afterAll(() => rmSync(join(root, scratch), { recursive: true }));

/** Writes each type test that a page shows, with the file that it imports, and gives their paths. */
function writeTypeTestsOn(page) {
  mkdirSync(join(root, scratch, page), { recursive: true });
  return programsOn(page).flatMap((code, index, programs) => {
    if (!isTypeTest(code)) return [];
    const imported = /from '\.\/(.*)\.js'/.exec(code)?.[1];
    if (imported) writeFileSync(join(root, scratch, page, `${imported}.ts`), programs[index - 1]);
    const path = `${scratch}/${page}/${index + 1}.test-d.ts`;
    writeFileSync(join(root, path), code);
    return path;
  });
}

describe('tsd, against the built declarations', () => {
  const files = [
    ...readdirSync(join(root, 'test-d'))
      .filter((name) => name.endsWith('.test-d.ts'))
      .map((name) => `test-d/${name}`),
    ...selfContainedPages.flatMap(writeTypeTestsOn),
  ];
  let diagnostics;

  beforeAll(async () => {
    diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles: files });
  });

  it.each(files)('passes %s', (name) => {
    expect(diagnostics.filter(({ fileName }) => fileName.endsWith(name))).toEqual([]);
  });

  it('finds nothing anywhere else', () => {
    expect(diagnostics.filter(({ fileName }) => !fileName.endsWith('.test-d.ts'))).toEqual([]);
  });
});

it('type-checks the example and the tests that use expect-type', () => {
  const { status, output } = run('node', ['node_modules/typescript/bin/tsc', '-p', 'test'], root);
  expect([status, output]).toEqual([0, '']);
});

it('has no `any` in its declarations', () => {
  const text = readFileSync(join(root, 'dist/index.d.ts'), 'utf8');
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  expect(hasAny(ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest))).toBeUndefined();
});
