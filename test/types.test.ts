import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import tsd from 'tsd';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { root, run } from './support/project';

describe('tsd, against the built declarations', () => {
  const files = readdirSync(join(root, 'test-d')).filter((name) => name.endsWith('.test-d.ts'));
  let diagnostics;

  beforeAll(async () => {
    const testFiles = files.map((name) => `test-d/${name}`);
    diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles });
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
