import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject, root } from '../support/project';
import { compilers } from './compilers';

const TSD_STAND_IN = `
import { expectTypeOf } from 'expect-type';
declare function expectAssignable<Type>(value: Type): void;`;

/**
 * Only tsd makes `expectType` exact, so other compilers get the same test in expect-type's words.
 */
function withoutTsd(source) {
  const file = ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest, true);
  let result = '';
  let copied = 0;
  const replace = (node, text) => {
    result += source.slice(copied, node.getStart()) + text;
    copied = node.end;
  };
  (function visit(node) {
    if (ts.isImportDeclaration(node) && node.moduleSpecifier.text === 'tsd') {
      replace(node, TSD_STAND_IN);
    } else if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      const [actual, expected] = [node.arguments[0].getText(), node.typeArguments[0].getText()];
      // A constant tuple keeps a native enum's member from widening.
      const test = ts.isPropertyAccessExpression(node.arguments[0])
        ? `expectTypeOf([${actual}] as const).toEqualTypeOf<readonly [${expected}]>()`
        : `expectTypeOf(${actual}).toEqualTypeOf<${expected}>()`;
      replace(node, test);
    } else {
      ts.forEachChild(node, visit);
    }
  })(file);
  return result + source.slice(copied);
}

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
    expect(compile(project, ['wrong.ts'], { noEmit: true })).toContain('wrong.ts');
  });
});
