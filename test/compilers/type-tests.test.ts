import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject, root } from '../support/project';
import { withoutTsd } from '../support/without-tsd';
import { compilers } from './compilers';

const project = createProject();

const writeInBothFormats = (name, source) =>
  project.write({ [`esm/${name}`]: source, [`cjs/${name}`]: source });

beforeAll(() => {
  project.installPacked();
  for (const name of ['expect-type', '@standard-schema/spec']) {
    cpSync(join(root, 'node_modules', name), join(project.directory, 'node_modules', name), {
      recursive: true,
    });
  }
  for (const name of readdirSync(join(root, 'test-d')).filter((each) => each.endsWith('.ts'))) {
    const source = withoutTsd(readFileSync(join(root, 'test-d', name), 'utf8'));
    writeInBothFormats(name, source);
    if (name === 'both-entries.test-d.ts') {
      const forMini = source.replace("from 'define-enum'", "from 'define-enum/mini'");
      expect(forMini).not.toBe(source);
      writeInBothFormats('both-entries.mini.ts', forMini);
    }
  }
  project.write({
    'cjs/package.json': { type: 'commonjs' },
    'wrong.ts': withoutTsd("import { expectType } from 'tsd'; expectType<string>('a' as const);"),
  });
});
afterAll(project.remove);

describe.each(compilers)('TypeScript $version', ({ compile, strictest }) => {
  it.each([
    ['nodenext and the strictest settings', 'esm', strictest],
    [
      'bundler and the strictest settings',
      'esm',
      { ...strictest, module: 'esnext', moduleResolution: 'bundler' },
    ],
    ['CommonJS and plain strict', 'cjs', {}],
  ])('passes the type tests with %s', (_, folder, options) => {
    expect(compile(project, [folder], { ...options, noEmit: true })).toBe('');
  });

  it('fails a type test that is too wide', () => {
    expect(compile(project, ['wrong.ts'], { noEmit: true, skipLibCheck: true })).toContain(
      'wrong.ts',
    );
  });
});
