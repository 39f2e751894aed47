import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, run } from '../../test/support/project.js';
import { code, createFixture, type Files } from './support/fixture.js';

const TOOLS = join(root, 'migrate/test/tools/node_modules');
const FOLDERS = {
  prettier: join(root, 'node_modules/prettier'),
  eslint: join(root, 'node_modules/eslint'),
  'typescript-eslint': join(root, 'node_modules/typescript-eslint'),
  'eslint-plugin-import-x': join(root, 'node_modules/eslint-plugin-import-x'),
  '@typescript-eslint/parser': join(root, 'node_modules/@typescript-eslint/parser'),
  '@biomejs/biome': join(TOOLS, '@biomejs/biome'),
  dprint: join(TOOLS, 'dprint'),
};
const COMMANDS = {
  prettier: join(root, 'node_modules/.bin/prettier'),
  eslint: join(root, 'node_modules/.bin/eslint'),
  biome: join(TOOLS, '.bin/biome'),
  dprint: join(TOOLS, '.bin/dprint'),
};

/** A project with every tool installed, of which its configuration chooses some. */
function withTools(files: Files, folders: object = {}) {
  const fixture = createFixture(files);
  fixture.link({ ...FOLDERS, ...folders });
  return {
    ...fixture,
    check: (tool: keyof typeof COMMANDS, ...args: string[]) =>
      run(COMMANDS[tool], args, fixture.directory),
    /** Converts the project, and gives the notes after the one on size. */
    notes: (options = {}) => fixture.migrate(options).notes.slice(1),
  };
}

const BIOME = { formatter: { indentStyle: 'space', lineWidth: 50 } };
const DPRINT = { lineWidth: 50, plugins: [join(TOOLS, '@dprint/typescript/plugin.wasm')] };

describe.each([
  ['prettier', '--check', { '.prettierrc': { printWidth: 50 }, '.prettierignore': 'ignored.ts' }],
  ['biome', 'format', { 'biome.json': { ...BIOME, files: { includes: ['**', '!ignored.ts'] } } }],
  ['dprint', 'check', { 'dprint.json': { ...DPRINT, excludes: ['ignored.ts'] } }],
] as const)('%s', (tool, checking, config) => {
  const NEAT = code`
    export enum TrafficLightColor {
      Red = "red",
    }
    export type Stop = [TrafficLightColor.Red, null];
  `;
  const UNTIDY = "export const  untidy = [ 'a',\n      'b' ]\n\n\n";

  test('lays out the changed lines and no others, and passes over what it ignores', () => {
    const fixture = withTools({
      ...config,
      'neat.ts': NEAT,
      'loose.ts': `${NEAT}${UNTIDY}export {}\n`,
      'windows.ts': NEAT.replaceAll('\n', '\r\n'),
      'ignored.ts': NEAT,
    });
    const entries = readdirSync(fixture.directory);
    expect(fixture.notes()).toEqual([]);
    const neat = fixture.read('neat.ts');
    expect(fixture.check(tool, checking, 'neat.ts').status).toBe(0);
    expect(fixture.read('loose.ts')).toBe(`${neat}${UNTIDY}export {}\n`);
    expect(fixture.read('windows.ts')).toBe(neat.replaceAll('\n', '\r\n'));
    expect(fixture.read('ignored.ts')).toContain(
      'export type Stop = [typeof TrafficLightColor.Red, null];',
    );
    expect(readdirSync(fixture.directory)).toEqual(entries);
  });
});

test("Biome lays out a component's script, and adds nothing to the rest", () => {
  const TEMPLATE = '</script>\n\n<template><p   /></template>\n';
  const fixture = withTools({
    'biome.json': BIOME,
    'side.ts': 'export enum Side {\n  Left = "l",\n}\n',
    'Sides.vue': `<script setup lang="ts">\nimport { Side } from "./side.js";\nexport const allTheSides = Object.entries(Side);\n${TEMPLATE}`,
  });
  fixture.migrate();
  expect(fixture.read('Sides.vue').split('Object.entries')[1]).toBe(
    `(\n  Side.members,\n);\n${TEMPLATE}`,
  );
});

test('a formatter that the project neither configures nor lists leaves its style alone', () => {
  const fixture = withTools({ 'main.ts': "export enum Side { Left = 'l' }\n" });
  expect(fixture.notes()).toEqual([]);
  expect(fixture.read('main.ts')).toContain("defineEnum({ Left: 'l' });");
});

test('a layout that would move an excused error is not taken, and the report says so', () => {
  const fixture = withTools({
    '.prettierrc': { printWidth: 44 },
    'main.ts': code`
      export enum Side {
        Left,
      }
      // @ts-expect-error it takes no text
      export const a = Math.abs(Side[Side.Left]);
    `,
  });
  expect(fixture.notes()).toEqual([expect.stringMatching(/^main\.ts is not formatted/)]);
  expect(fixture.observe().errors).toEqual([]);
});

describe('ESLint', () => {
  const configWith = (rules: object) => `
    import ts from 'typescript-eslint';
    import { importX } from 'eslint-plugin-import-x';
    const sorted = {
      meta: { fixable: 'code' },
      create: (context) => ({
        ObjectExpression(node) {
          const texts = node.properties.map((each) => context.sourceCode.getText(each));
          const fix = (fixer) => fixer.replaceText(node, '{ ' + texts.toSorted().join(', ') + ' }');
          if (String(texts) !== String(texts.toSorted())) context.report({ node, message: 'Sort it.', fix });
        },
      }),
    };
    export default [{
      files: ['*.ts'],
      languageOptions: { parser: ts.parser, parserOptions: { project: true } },
      plugins: { ts: ts.plugin, import: importX, own: { rules: { sorted } } },
      rules: ${JSON.stringify(rules)},
    }];`;

  test('puts the import where its rules want it, and drops a directive that another file no longer needs', () => {
    const fixture = withTools({
      'eslint.config.js': configWith({
        'import/order': [
          'error',
          { groups: ['sibling', 'external'], 'newlines-between': 'always' },
        ],
        'import/consistent-type-specifier-style': ['error', 'prefer-top-level'],
        'ts/no-unsafe-enum-comparison': 'error',
        'no-var': 'error',
      }),
      'base.ts': 'export const base = 1;\n',
      'order.ts': code`
        import { base } from './base.js';

        export enum Status { Paid = 'paid', Open = 'open' }
        export var order = { status: Status.Open as Status, base };
      `,
      'main.ts': code`
        import { order } from './order.js';
        // eslint-disable-next-line ts/no-unsafe-enum-comparison
        export const isPaid = order.status === 'paid';
        export const isOpen = order.status === 'open'; // eslint-disable-line ts/no-unsafe-enum-comparison
      `,
    });
    expect(fixture.notes()).toEqual([]);
    expect(fixture.read('order.ts')).toMatch(
      /^import \{ base \}.*\n\nimport \{ defineEnum +\}.*\nimport type .*export var order/s,
    );
    expect(fixture.read('main.ts')).toBe(code`
      import { order } from './order.js';
      export const isPaid = order.status === 'paid';
      export const isOpen = order.status === 'open';
    `);
    expect(fixture.check('eslint', '.').output).toMatch(/no-var\s+✖ 1 problem/);
  });

  test('makes an import one of a type, once a value that was written out no longer reads it', () => {
    const fixture = withTools({
      'eslint.config.js': configWith({ 'ts/consistent-type-imports': 'error' }),
      'wire.d.ts': 'export declare enum Wire { Fast = 3 }\nexport declare const speed: number;\n',
      'main.ts': code`
        import { Wire, speed } from './wire.js';
        export enum Lane { Fast = Wire.Fast }
        export const wire = speed as Wire;
      `,
    });
    expect(fixture.notes()).toEqual([]);
    expect(fixture.read('main.ts')).toMatch(/import type \{ Wire ?\}/);
  });

  test('lists each new finding that has no fix, or whose fix would reorder the members', () => {
    const fixture = withTools({
      'eslint.config.js': configWith({
        'no-restricted-imports': ['error', { patterns: ['define-*'] }],
        'own/sorted': 'warn',
      }),
      'a.ts': 'export const old = { z: 1, a: 2 };\nexport enum Size { Small, Large }\n',
      'b.ts': 'export enum One { A }\n',
    });
    expect(fixture.notes()).toEqual([
      expect.stringMatching(
        /^ESLint now reports no-restricted-imports at a\.ts:1, b\.ts:1 of the new text: 'define-enum'/,
      ),
      'ESLint now reports own/sorted at a.ts:4 of the new text: Sort it.',
    ]);
    expect(fixture.read('a.ts')).toContain('{ Small: 0, Large: 1 }');
  });

  const RULES = "rules: { 'no-redeclare': 'error' }";
  test.each([
    [
      'eslint.config.js',
      `import parser from '@typescript-eslint/parser';\nexport default [{ files: ['*.ts'], languageOptions: { parser }, ${RULES} }];`,
    ],
    ['.eslintrc.cjs', `module.exports = { parser: '@typescript-eslint/parser', ${RULES} };`],
  ])('8.57 is asked under %s', (name, config) => {
    const fixture = withTools(
      { [name]: config, 'main.ts': 'export enum Side { Left }\n' },
      { eslint: join(TOOLS, 'eslint') },
    );
    expect(fixture.notes()).toEqual([]);
    expect(fixture.read('main.ts')).toContain(
      '// eslint-disable-next-line no-redeclare\nexport type Side',
    );
  });
});

test('Biome orders the new names, has its tag excused, and lists the rest, from a nested configuration', () => {
  const fixture = withTools({
    'biome.json': { ...BIOME, linter: { rules: { style: { useNumericSeparators: 'error' } } } },
    'lib/biome.json': {
      root: false,
      extends: '//',
      linter: {
        rules: {
          style: {
            noRestrictedImports: {
              level: 'warn',
              options: { paths: { 'define-enum': 'Ask first.' } },
            },
          },
        },
      },
    },
    'lib/size.ts': 'export enum Size {\n  Large = 1 << 20,\n}\n',
  });
  expect(fixture.notes({ nominal: true })).toEqual([
    'Biome now reports lint/style/noRestrictedImports at lib/size.ts:5 of the new text: Ask first.',
  ]);
  expect(fixture.read('lib/size.ts')).toMatch(/type EnumValue,\s+mirror.*biome-ignore.*1_048_576/s);
  expect(fixture.check('biome', 'check', 'lib/size.ts').status).toBe(0);
});

test('names each tool that could not be asked, with the cause, and still converts', () => {
  const fixture = withTools({
    'package.json': { type: 'module', devDependencies: { oxlint: '1', 'size-limit': '1' } },
    'eslint.config.js': "throw new Error('No plugin here');",
    '.prettierrc': { plugins: ['absent-plugin'] },
    'biome.json': { bogus: true },
    'dprint.json': '{',
    'main.ts': 'export enum Side { Left }\n',
  });
  expect(fixture.notes()).toEqual([
    expect.stringMatching(/^Prettier could not be asked.*absent-plugin/),
    expect.stringMatching(/^Biome could not be asked.*bogus/),
    expect.stringMatching(/^dprint could not be asked.*Unterminated/),
    'ESLint could not be asked, so run it yourself: No plugin here',
    'This command does not run oxlint or size-limit, which the change may fail.',
  ]);
  expect(fixture.read('main.ts')).toContain('defineEnum');
});

test.each(['ts-json-schema-generator', 'typescript-json-schema', 'tsoa'])(
  'names %s, whose schemas may change',
  (generator) => {
    const { notes } = createFixture({
      'package.json': { type: 'module', devDependencies: { [generator]: '1' } },
      'main.ts': 'export enum Side { Left }\n',
    }).migrate();
    expect(notes).toContain(`This command does not run ${generator}, which the change may fail.`);
  },
);

test('names a tool that is configured but not installed', () => {
  const { notes } = createFixture({
    '.eslintrc.json': {},
    'main.ts': 'export enum Side { Left }\n',
  }).migrate();
  expect(notes).toContain('ESLint could not be asked, so run it yourself: it is not installed');
});

test('does not format by the defaults of a tool whose configuration a script names', () => {
  const fixture = withTools({
    'package.json': {
      type: 'module',
      scripts: { lint: 'biome ci --config-path=config .' },
      devDependencies: { '@biomejs/biome': '2' },
    },
    'config/biome.json': BIOME,
    'main.ts': 'export enum Side {\n  Left,\n}\n',
  });
  expect(fixture.notes()).toEqual([
    'Biome could not be asked, so run it yourself: only a script names its configuration',
  ]);
  expect(fixture.read('main.ts')).not.toContain('\t');
});

test('Biome orders the imports although it would also sort the members', () => {
  const organizeImports = { level: 'on', options: { groups: [':PACKAGE:', ':BLANK_LINE:'] } };
  const fixture = withTools({
    'biome.json': { assist: { actions: { source: { useSortedKeys: 'on', organizeImports } } } },
    'one.ts': 'export const one = 1;\n',
    'main.ts':
      'import { one } from "./one.js";\n\nexport enum Side { Right, Left }\nconsole.log(one);\n',
  });
  expect(fixture.notes()).toEqual([expect.stringContaining('assist/source/useSortedKeys')]);
});

test('a flat configuration of ESLint wins over an old one below it, and its suppressions are named', () => {
  const fixture = withTools({
    'eslint.config.js': `import parser from '@typescript-eslint/parser';
      export default [{ files: ['**/*.ts'], languageOptions: { parser }, rules: { 'no-redeclare': 'error' } }];`,
    'eslint-suppressions.json': { 'src/main.ts': { 'no-restricted-syntax': { count: 1 } } },
    'src/.eslintrc.json': { extends: 'gone' },
    'src/main.ts': 'export enum Side { Left }\n',
  });
  expect(fixture.notes()).toEqual([
    expect.stringMatching(/^eslint-suppressions\.json .* --prune-suppressions/),
  ]);
  expect(fixture.read('src/main.ts')).toContain('eslint-disable-next-line no-redeclare');
});
