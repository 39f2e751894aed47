import { expect, test } from 'vitest';
import { formatReport } from '../src/cli/format-report.js';
import { code, COMPILER_OPTIONS, createFixture, outcomes } from './support/fixture.js';

const SHOW = 'console.log(Object.entries(E), Object.isFrozen(E));';

test.each([
  [
    'reverse mappings',
    'enum E { Low = 2, High = 1 }',
    'const names: string[] = [E[1], E[7]]; console.log(names);',
  ],
  ['shared, negative and fractional numbers', "enum E { A = -1, B = 0.5, C = -1, 'd-e' = 3 }", ''],
  [
    'mixed members',
    "enum E { No, Yes = 'yes' }",
    'const no: E.No = E.No as const; console.log(no);',
  ],
  [
    'a member named like a helper',
    "enum E { values = 'v', parse = 'p' }",
    'let e = E.values; e = E.parse;',
  ],
  ['mutation', "enum E { A = 'a' }", "Object.assign(E, { B: 'b' });"],
  [
    'computed values',
    "enum E { A = -1, B = 'abc'.length - A, C = [B, E.A].length + E['B'], D = 9 }",
    'const b: E = E.B;',
  ],
  ['a value that is not finite', 'enum E { A, B = 1 / 0 }', ''],
  ['no members', 'enum E {}', ''],
  [
    'a type that only a native object has',
    "enum E { A = 'a' }\nconst keys: { [Key in keyof ReturnType<() => { E: typeof E }>['E']]: 1 } = { A: 1 };",
    "Reflect.set(E, 'B', 1);",
  ],
])('with --all, an enum with %s becomes an object of the same shape', (_, declaration, use) => {
  const fixture = createFixture(
    { 'main.ts': `export ${declaration}\n${use}\n${SHOW}\n` },
    { declaration: true },
  );
  expect(fixture.migrate({ write: false }).left).toMatchObject([{ convertsWithAll: true }]);
  expect(outcomes(fixture.migrateFaithfully({ all: true }))).toEqual({ E: 'object' });

  fixture.write({
    'tsconfig.json': {
      compilerOptions: { ...COMPILER_OPTIONS, erasableSyntaxOnly: true, isolatedModules: true },
    },
  });
  expect(fixture.observe().errors).toEqual([]);
  expect(fixture.migrate({ all: true }).changes).toEqual([]);
});

test('--all changes no use, and converts the other enums as usual', () => {
  const untouched = {
    'main.ts': "import { Level } from './enums.js';\nconsole.log(Level[0], Object.keys(Level));\n",
    'View.vue':
      '<script setup>\nimport { Level } from "./enums.js";\n</script>\n<template>{{ Level[level] }}</template>\n',
  };
  const fixture = createFixture({
    ...untouched,
    'enums.ts': 'export enum Level { Low }\nexport enum Fine { A }\n',
  });
  const report = fixture.migrateFaithfully({ all: true });
  expect(report.changes.map(({ file }) => file)).toEqual(['enums.ts']);
  expect(formatReport(report, { paths: [], write: true }, false)).toContain(code`
    enums.ts:1  Level (object)
        It is a plain object of the native shape, with no helpers, because of reverse-mappings at main.ts:2.
      enums.ts:2  Fine
  `);
});

test('a script that shares its globals stays a script', () => {
  const fixture = createFixture(
    {
      'main.ts': 'enum Shared { A }\nconsole.log(Shared[0]);\n',
      'user.ts': 'const a: Shared = Shared.A;\n',
    },
    { module: 'preserve' },
  );
  expect(outcomes(fixture.migrateFaithfully({ all: true }))).toEqual({ Shared: 'object' });
});

test('the report names --all only where it would help', () => {
  const fixture = createFixture({
    'main.ts': code`
      export enum Listed { A }
      Object.keys(Listed);
      export enum Indexed { A }
      export const name: (typeof Indexed)[number] = 'A';
      export enum Merged { A }
      export namespace Merged { export const b = 1; }
    `,
  });
  const report = fixture.migrate({ write: false });
  expect(report.left.map(({ code, convertsWithAll }) => [code, convertsWithAll])).toEqual([
    ['reverse-mappings', true],
    ['type-error', true],
    ['merged', false],
  ]);
  expect(formatReport(report, { paths: [] }, false).match(/.*--all.*/g)).toEqual([
    '  Give --all to convert Listed, Indexed as well.',
  ]);
  expect(outcomes(fixture.migrate({ all: true }))).toEqual({
    Listed: 'object',
    Indexed: 'object',
    Merged: 'merged',
  });
});

test('--all keeps an import that only a value reads, and lets enums of one name fit each other', () => {
  const fixture = createFixture(
    {
      'wire.ts': "export enum Wire { Fast = 'f' }\n",
      'main.ts': code`
        import { Wire } from './wire.js';
        export enum Lane { Fast = Wire.Fast, Slow = 0 }
        namespace Old { export enum Kind { A, B } }
        namespace New { export enum Kind { A, B } }
        const kind: Old.Kind = New.Kind.B;
        console.log(Object.keys(Lane), Object.keys(Old.Kind), Object.keys(New.Kind), kind);
      `,
    },
    { noUnusedLocals: true },
  );
  expect(fixture.migrateFaithfully({ all: true }).left).toEqual([]);
});

test("--all lets an enum still fit a dependency's of the same name", () => {
  const fixture = createFixture(
    {
      'node_modules/wire/package.json': { types: 'index.d.ts' },
      'node_modules/wire/index.d.ts': "export enum Kind { A = 'a', B = 'b' }\n",
      'main.ts': code`
        import type { Kind as Wanted } from 'wire';
        export enum Kind { A = 'a', B = 'b' }
        export const wanted: Wanted = Kind.A;
        console.log(wanted);
      `,
    },
    { declaration: true },
  );
  expect(fixture.migrate().left).toMatchObject([{ code: 'type-error', convertsWithAll: true }]);
  expect(outcomes(fixture.migrateFaithfully({ all: true }))).toEqual({ Kind: 'object' });
  fixture.write({
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, erasableSyntaxOnly: true } },
  });
  expect(fixture.observe().errors).toEqual([]);
});
