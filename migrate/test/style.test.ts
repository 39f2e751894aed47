import { join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { root, run } from '../../test/support/project.js';
import { code, createFixture, outcomes } from './support/fixture.js';

const PROGRAM = {
  'enums.ts': code`
    export enum Kind { Circle = 'circle', Square = 'square', Dot = 'dot' }
    export enum Level { Low, High }
    export enum Bits { A = 1, B = 2 }
    export enum Listed { A, B }
    /** @deprecated Use Kind. */
    export enum Old { A = 'a', B = 'b' }
    export enum Mostly {
      /** @deprecated Use B. */
      A = 'a',
      B = 'b',
    }
    enum OnlyValue { A }
    enum Local { A = 1, B = 2 }
    export const value: number = OnlyValue.A;
    export const typed = (given: Local): Local => given | Local.A;
  `,
  'main.ts': code`
    import { Bits, Kind, Level, Listed } from './enums.js';
    export interface Circle { kind: Kind.Circle; label: Kind | string; key: keyof typeof Kind }
    export const both: Bits = Bits.A | Bits.B;
    export const name = (code: number): string => Level[code];
    export const shout = (code: number): string => \`is \${Level[code]}\` + Level[code].toUpperCase();
    export const or = (level: Level): string => Level[level] || 'none';
    export const isRound = (kind: Kind): boolean => [Kind.Circle, Kind.Dot].includes(kind);
    export const read = (code: number) => (Object.values(Level).includes(code) ? (code as Level) : null);
    export const levels = Object.values(Level).filter((x) => !isNaN(Number(x))) as Level[];
    export const find = (text: string) => (text in Level ? Level[text as keyof typeof Level] : undefined);
    export class Pen { kind = Kind.Dot; next() { this.kind = Kind.Circle; } }
    console.log(Level[Number('1')], Object.keys(Listed));
  `,
};

async function lintErrorsIn(directory: string) {
  const eslint = new ESLint({
    cwd: directory,
    overrideConfigFile: true,
    overrideConfig: [
      ...(tseslint.configs.strictTypeChecked as []),
      { languageOptions: { parserOptions: { project: true, tsconfigRootDir: directory } } },
    ],
  });
  const results = await eslint.lintFiles(Object.keys(PROGRAM));
  return results.flatMap(({ messages, source }) =>
    messages.map(({ ruleId, message, line }) => ({
      ruleId,
      text: `${source?.split('\n')[line - 1]}: ${message}`,
    })),
  );
}

test.each([false, true])(
  "adds no error under typescript-eslint's strictTypeChecked (nominal: %s)",
  async (nominal) => {
    // Two folders, because the linter keeps a program for each.
    const [before, after] = [0, 1].map(() => createFixture(PROGRAM, { noUnusedLocals: true }));
    expect(after!.migrateFaithfully({ all: true, nominal }).left).toEqual([]);
    const added = await lintErrorsIn(after!.directory);
    for (const { ruleId } of await lintErrorsIn(before!.directory)) {
      const same = added.findIndex((error) => error.ruleId === ruleId);
      if (same !== -1) added.splice(same, 1);
    }
    expect(added).toEqual([]);
  },
);

test('writes no type alias that nothing uses', () => {
  const fixture = createFixture({ 'main.ts': 'enum Local { A }\nconsole.log(Local.A);\n' });
  fixture.migrateFaithfully();
  expect(fixture.read('main.ts')).toBe(
    "import { defineEnum } from 'define-enum';\n\nconst Local = defineEnum({ A: 0 });\nconsole.log(Local.A);\n",
  );
});

describe('the import stands', () => {
  const importsAfter = (imports: string) => {
    const fixture = createFixture({
      'own.ts': 'export {};\n',
      'main.ts': `${imports}\n\nexport enum E { A }\n`,
    });
    fixture.migrate({ nominal: true });
    return fixture.read('main.ts').split('\n\nexport declare')[0];
  };
  const OURS = "import { defineEnum, mirror, type EnumValue } from 'define-enum';";
  const [AJV, ZOD, OWN, FS] = [
    "import a from 'ajv';",
    "import z from 'zod';",
    "import o from './own.js';",
    "import f from 'node:fs';",
  ];

  test.each([
    ['among sorted packages', [AJV, ZOD, OWN], [AJV, OURS, ZOD, OWN]],
    ['after unsorted ones', [ZOD, AJV, OWN], [ZOD, AJV, OURS, OWN]],
    ["after Node's own", [FS, '', ZOD], [FS, '', OURS, ZOD]],
    [
      'after an import for its effect',
      ["import 'reflect-metadata';", ZOD],
      ["import 'reflect-metadata';", OURS, ZOD],
    ],
    [
      'before an alias of its own modules',
      ["import o from '@/own';"],
      [OURS, "import o from '@/own';"],
    ],
    [
      'without padding',
      ["import {a} from 'ajv';"],
      ["import {a} from 'ajv';", OURS.replace('{ ', '{').replace(' }', '}')],
    ],
  ])('%s', (_, before, after) => {
    expect(importsAfter(before.join('\n'))).toBe(after.join('\n'));
  });
});

test("lays out a file with the project's Prettier, only if that had laid it out", () => {
  const fixture = createFixture({
    '.prettierrc': { printWidth: 40, trailingComma: 'none' },
    'neat.ts': 'export enum Neat {\n  First = "a",\n  Second = First\n}\n',
    'loose.ts': 'export enum Loose   { A }\nexport const  x = 1\n',
  });
  fixture.link({ prettier: join(root, 'node_modules/prettier') });
  expect(outcomes(fixture.migrate())).toEqual({ Neat: 'plain', Loose: 'plain' });
  expect(
    run(join(root, 'node_modules/.bin/prettier'), ['--check', 'neat.ts'], fixture.directory).status,
  ).toBe(0);
  expect(fixture.read('loose.ts')).toContain('export const  x = 1\n');
});

test("meets the rules of the project's ESLint that a constant with a type would break", () => {
  const fixture = createFixture({
    'eslint.config.js': code`
      import ts from 'typescript-eslint';
      if (typeof require !== 'undefined') throw new Error('Some plugins fail in such a module.');
      const undocumented = (context) => ({
        ExportNamedDeclaration(node) {
          const comments = context.sourceCode.getCommentsBefore(node);
          if (!comments.some(({ type }) => type === 'Block')) context.report({ node, message: 'Document it.' });
        },
      });
      export default [{
        files: ['*.ts'],
        languageOptions: { parser: ts.parser },
        plugins: { ts: ts.plugin, jsdoc: { rules: { 'require-jsdoc': { create: undocumented } } } },
        rules: { 'ts/no-redeclare': 'error', 'no-redeclare': 'off', 'jsdoc/require-jsdoc': 'error' },
        linterOptions: { reportUnusedDisableDirectives: 'error' },
      }];
    `,
    'main.ts': '/** The levels. */\nexport enum Level { Low }\n',
  });
  const installed = ['eslint', 'typescript-eslint'].map((name) => [
    name,
    join(root, 'node_modules', name),
  ]);
  fixture.link(Object.fromEntries(installed));
  fixture.migrate({ nominal: true });
  expect(fixture.read('main.ts')).toContain(
    '// eslint-disable-next-line ts/no-redeclare\nexport type Level',
  );
  expect(run(join(root, 'node_modules/.bin/eslint'), ['main.ts'], fixture.directory)).toMatchObject(
    { status: 0, output: '' },
  );
});

test('--mini imports the small entry, which the report suggests without it', () => {
  const fixture = createFixture(PROGRAM, { declaration: true });
  expect(fixture.migrate({ write: false }).notes).toEqual([expect.stringContaining('--mini')]);
  expect(fixture.migrateFaithfully({ mini: true })).toMatchObject({
    notes: [expect.not.stringContaining('--mini')],
    left: [{ name: 'Listed' }],
  });
  expect(fixture.read('enums.ts')).toMatch(
    /^import \{ defineEnum, mirror, type EnumValue \} from 'define-enum\/mini';/,
  );
  expect(fixture.read('main.ts')).toMatch(
    /^import \{ isOneOf \} from 'define-enum';\nimport type \{ EnumKey \} from 'define-enum\/mini';/,
  );
});
