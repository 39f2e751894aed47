import { chmodSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Report } from '../src/report.js';
import { COMPILER_OPTIONS, createFixture, outcomes } from './support/fixture.js';
import { installFrameworks, renderAll } from './support/render.js';

/** A program whose enum `E` is left. `«old¦new»` marks each edit that the advice asks for. */
type Case = [code: string, advice: string, files: string | Record<string, string>];

const NAMED = "import { E } from './e.js';";
const WHOLE = "import * as all from './e.js';";
const NUMERIC = 'export enum E { A, B }';
const MOVED = { 'own.ts': '«¦export const enum E { A, B }» export {};' };

const IN_SCRIPTS: Case[] = [
  [
    'no-members',
    'replace it with a type alias',
    '«enum E {}¦type E = never;» const all: E[] = []; log(all);',
  ],
  [
    'merged',
    'Put all members in one declaration',
    'enum E { A «} enum E {¦,» B = 1 } log(E.A, E.B);',
  ],
  [
    'merged',
    "move a namespace's functions",
    'enum E { A } «namespace E { export¦» const b = 1; «} log(E.b¦log(b», E.A);',
  ],
  ['computed-value', 'as a constant expression', "enum E { A = «'abc'.length¦3» } log(E.A);"],
  [
    'non-finite-value',
    'move the member out',
    'enum E { A«, B = 1 / 0 } log(E.B¦ } const B = 1 / 0; log(B», E.A);',
  ],
  ['negative-zero', 'Write the value as 0', 'enum E { A = «-0¦0» } log(E.A);'],
  ['reserved-name', 'Rename the member', 'enum E { «values¦all» } log(E.«values¦all»);'],
  [
    'reserved-name',
    'Rename the member',
    'const enum E { «__proto__¦proto» } log(E.«__proto__¦proto»);',
  ],
  [
    'reverse-mappings',
    'a division by two',
    `${NUMERIC} log(Object.keys(E)«.length / 2¦.filter((key) => isNaN(Number(key))).length»);`,
  ],
  [
    'reverse-mappings',
    'in that same expression',
    `${NUMERIC} const keys = Object.keys(E)«; log(keys.filter((key) => isNaN(+key))¦.filter((key) => isNaN(Number(key))); log(keys»);`,
  ],
  [
    'reverse-mappings',
    'pass on only its members',
    `${NUMERIC} const show = (all: { A: E }) => log(all.A); show(«E¦{ A: E.A }»);`,
  ],
  [
    'reverse-mappings',
    'Name the properties that the JSON should have',
    `${NUMERIC} class View { e = E; id = 1 } const view = new View(); log(JSON.parse(JSON.stringify(«view¦{ id: view.id }»)).id);`,
  ],
  [
    'reverse-mappings',
    'Take what is needed from that module by name',
    {
      'e.ts': `${NUMERIC} export const id = 1;`,
      'main.ts': `${WHOLE} log([«all¦{ id: all.id }»][0]!.id);`,
    },
  ],
  [
    'unclear-key',
    'Write Number(key)',
    `${NUMERIC} for (const key of Object.keys({ 1: 0 })) log(E[«key as any¦Number(key)»]);`,
  ],
  [
    'unclear-key',
    'test which it is first',
    `${NUMERIC} log([1, 'A'].map((key) => «E[key as any]¦typeof key === 'number' ? E[Number(key)] : E[String(key) as keyof typeof E]»));`,
  ],
  [
    'shared-reverse-lookup',
    'Keep only the last',
    'enum E { «First = 1, ¦»Last = 1 } log(E[E.«First¦Last»]);',
  ],
  [
    'mutated',
    'Declare every member',
    "enum E { A = 'a'« } (E as any).B = 'b';¦, B = 'b' }» log((E as any).B);",
  ],
  [
    'mutated',
    'a variable of its own',
    "enum E { A = 'a' } «(E as any) = { A: 'b' }; log(E.A)¦let now: { A: string } = E; now = { A: 'b' }; log(now.A)»;",
  ],
  [
    'decorator-metadata',
    'write keyof Whole',
    `${NUMERIC} Object.assign(Reflect, { metadata: (_: string, type: unknown) => () => log(type) });
    const mark = (...all: unknown[]) => {}; «¦type Whole = typeof E;» class User { @mark key?: keyof «typeof E¦Whole» }`,
  ],
  [
    'used-before-definition',
    'to the top of its file',
    '«¦enum E { A }» const all = new Map([[1, () => E.A]]); «enum E { A }¦» log(all.get(1)!());',
  ],
  [
    'used-before-definition',
    'Write the value out there',
    'const vi = { hoisted: (run: () => number) => run() }; enum E { A } log(vi.hoisted(() => «E.A¦0»), E.A);',
  ],
  [
    'used-before-definition',
    'Move that import above the enum',
    {
      'base.ts': 'export const BASE = 3;',
      'main.ts':
        "«¦import { BASE } from './base.js';» enum E { A = BASE } «import { BASE } from './base.js';¦» log(E.A);",
    },
  ],
  [
    'used-before-definition',
    'Move the enum to a module that holds nothing else',
    {
      ...MOVED,
      'main.ts':
        "import { early } from './user.js'; «export const enum E { A, B }¦» export const late = () => 1; log(early);",
      'user.ts':
        "«¦import { E } from './own.js';» import { «E, ¦»late } from './main.js'; export const early = [E.B, () => late()];",
    },
  ],
  [
    'used-before-definition',
    'In this file, import the enum straight',
    {
      'e.ts': 'export const enum E { A = 7 }',
      'main.ts': `«¦${NAMED}» import './early.js'; «${NAMED}¦» export function read() { return E.A; }`,
      'early.ts': "import { read } from './main.js'; log(read());",
    },
  ],
  [
    'import-cycle',
    'Move the enum to a module that holds nothing else',
    {
      ...MOVED,
      'main.ts': "import { Base } from './base.js'; log(new Base().kind());",
      'base.ts':
        "import { E } from './«heir¦own».js'; export class Base { kind() { return E.B; } }",
      'heir.ts':
        "import { Base } from './base.js'; «export const enum E { A, B }¦» export class Heir extends Base {}",
    },
  ],
  [
    'import-side-effect',
    'Move the enum to a module that holds nothing else',
    {
      ...MOVED,
      'e.ts': "«export const enum E { A, B }¦» log('loaded'); export {};",
      'main.ts': "import { E } from './«e¦own».js'; log(E.B);",
    },
  ],
  [
    'mocked-module',
    'a module that is not mocked',
    {
      ...MOVED,
      'e.ts': '«export const enum E { A, B }¦» export {};',
      'main.ts':
        "import { E } from './«e¦own».js'; const jest = { mock(_: string) {} }; jest.mock('./e.js'); log(E.B);",
    },
  ],
  [
    'unchecked-use',
    'Pass the member to it as an argument',
    `const enum E { A = 4 }
    const page = { evaluate: (run: (given: E) => E, given?: E) => new Function('return ' + run)()(given) };
    log(page.evaluate(«() => E.A¦(given) => given, E.A»));`,
  ],
  [
    'unchecked-use',
    'Name the enum itself here',
    `${NUMERIC} class View { kinds = E } const read = (view: any) => «view.kinds¦E»[1]; log(read({ kinds: ['A', 'B'] }));`,
  ],
  [
    'unchecked-use',
    'Name the enum itself here',
    'namespace N { export enum E { A } export function name(this: any) { return «this.E¦E»[0]; } } log(N.name());',
  ],
  [
    'unchecked-use',
    'a record of the members',
    `${NUMERIC} class View { table = «E¦{ A: E.A, B: E.B }» } class Other extends View { table: any = { A: 5 } } log(new View().table.A, new Other().table.A);`,
  ],
  [
    'reverse-mappings',
    'a record of the members',
    `${NUMERIC} abstract class Base { abstract options: object; has() { return 'A' in this.options && Object.keys(this.options).includes('B'); } }
    class View extends Base { options = «E¦{ A: E.A, B: E.B }» } log(new View().has());`,
  ],
  [
    'unchecked-use',
    'Take it from the module by its name',
    {
      'e.ts': NUMERIC,
      'main.ts':
        "const all = await import('./e.js'); log(«(all as any).default?.E[1] ?? ¦»all.E[1]);",
    },
  ],
  [
    'unchecked-use',
    'Import it by name with an import statement',
    {
      'e.ts': NUMERIC,
      'main.ts': `«const { E } = await import(\`./\${'e'}.js\`);¦${NAMED}» log(E[1]);`,
    },
  ],
  [
    'type-error',
    'Give that code a type that does not depend',
    `${NUMERIC} const name: «(typeof E)[number]¦string» = 'A'; log(name);`,
  ],
  ['type-error', 'write const and type', `${NUMERIC} «import B = E.B;¦const B = E.B;» log(B);`],
];

const sideOf = (text: string, side: '$1' | '$2') => text.replace(/«(.*?)¦(.*?)»/gs, side);

/** Each case in a folder of its own, before or after the advice is followed. */
const foldersOf = (cases: Case[], side: '$1' | '$2') =>
  Object.fromEntries(
    cases.flatMap(([, , files], index) =>
      Object.entries(typeof files === 'string' ? { 'main.ts': `${files}\nexport {};` } : files).map(
        ([name, text]) => [`${index}/${name}`, sideOf(text, side)],
      ),
    ),
  );

function expectAdvice(cases: Case[], { left }: Report) {
  const given = cases.map((_, index) => left.find(({ file }) => parseInt(file) === index));
  expect(given.map((entry) => [entry?.code, entry?.advice])).toEqual(
    cases.map(([code, advice]) => [code, expect.stringContaining(advice)]),
  );
}

function expectAllConverted(cases: Case[], { converted, left }: Report) {
  expect(left).toEqual([]);
  const withEnums = cases.flatMap(([code], index) => (code === 'no-members' ? [] : index));
  expect(new Set(converted.map(({ file }) => parseInt(file)))).toEqual(new Set(withEnums));
}

const LOG = { 'log.d.ts': 'declare const log: (...values: unknown[]) => void;' };
const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

test('after the advice on a script is followed, the enum converts and the program does the same', () => {
  const imports = IN_SCRIPTS.map((_, index) => `await import('./${index}/main.js');`).join('\n');
  const main = `Object.assign(globalThis, { log: console.log });\n${imports}`;
  const fixture = createFixture(
    { ...LOG, 'main.ts': main, ...foldersOf(IN_SCRIPTS, '$1') },
    DECORATORS,
  );
  const before = fixture.observe();
  expect(before.errors).toEqual([]);
  expect(before.output.trim().split('\n')).toHaveLength(IN_SCRIPTS.length);
  expectAdvice(IN_SCRIPTS, fixture.migrate({ write: false }));

  fixture.write(foldersOf(IN_SCRIPTS, '$2'));
  expectAllConverted(IN_SCRIPTS, fixture.migrate());
  expect(fixture.observe()).toEqual(before);
});

const vue = (script: string, markup: string, more = '') => ({
  'e.ts': NUMERIC,
  'View.vue': `${more}<script setup lang="ts">\n${script}\n</script>\n<template><p>${markup}</p></template>\n`,
});

const IN_COMPONENTS: Case[] = [
  [
    'unchecked-use',
    'Move that expression into the script',
    vue(`${NAMED} «¦const name = E[1];»`, '{{ «E[1]¦name» }}'),
  ],
  [
    'unchecked-use',
    'Rename the variable',
    vue(NAMED, '{{ E.B }} <i v-for="«E¦row» in [[5]]">{{ «E¦row»[0] }}</i>'),
  ],
  [
    'unchecked-use',
    'Write it there as an intersection',
    {
      'View.vue': vue(
        'enum E { A = "a" }\ndefineProps<{ a?: «E¦(E & string)» | boolean }>();',
        '{{ a }}',
      )['View.vue'],
    },
  ],
  [
    'in-component',
    'Move it to a plain <script lang="ts">',
    {
      'View.vue': vue(
        '«enum E { A, B }¦»\nwithDefaults(defineProps<{ a?: E }>(), { a: E.B });',
        '{{ a }}',
        '«¦<script lang="ts">\nenum E { A, B }\n</script>\n»',
      )['View.vue'],
    },
  ],
];

test('after the advice on a component is followed, the enum converts and the page is the same', async () => {
  const fixture = createFixture(foldersOf(IN_COMPONENTS, '$1'), { module: 'preserve' });
  installFrameworks(fixture);
  const pages = () =>
    renderAll(
      fixture.directory,
      IN_COMPONENTS.map((_, index) => `${index}/View.vue`),
    );
  const before = await pages();
  expectAdvice(IN_COMPONENTS, fixture.migrate({ write: false }));

  fixture.write(foldersOf(IN_COMPONENTS, '$2'));
  expectAllConverted(IN_COMPONENTS, fixture.migrate());
  expect(await pages()).toEqual(before);
});

const angular = (settings: string) => ({
  'e.ts': NUMERIC,
  'view.ts': `import { Component } from '@angular/core'; ${NAMED} @Component({ ${settings} }) export class View { E = E }`,
});

const nest = (name: string, body: string) => ({
  'e.ts': "export enum E { A = 'a' }",
  [name]: `${NAMED} declare const ApiProperty: any, Field: any, ObjectType: any; @ObjectType() export class User { ${body} }`,
});

/** These need a whole framework to run, or do not run at all before the advice is followed. */
const NOT_RUN: Case[] = [
  ['syntax-error', 'Fix the error', 'enum E { A« ¦, »B }'],
  [
    'in-component',
    'Move it to a .ts file',
    { 'e.ts': `«¦${NUMERIC}»`, 'page.astro': `---\n«enum E { A, B }¦${NAMED}»\n---\n{E.B}` },
  ],
  [
    'unchecked-use',
    'Write the value out there',
    angular("template: '', selector: «`app-${E.A}`¦'app-0'»"),
  ],
  ['unchecked-use', 'a literal template', angular("template: «String('{{ E.A }}')¦'{{ E.A }}'»")],
  [
    'generated-schema',
    '@ApiProperty({ enum: … })',
    nest('user.dto.ts', '«role¦@ApiProperty({ enum: E }) role: E» = E.A;'),
  ],
  ['generated-schema', '@Field(() => …)', nest('user.model.ts', '@Field(«¦() => E») role!: E;')],
];

test("after the advice on a framework's code is followed, the enum converts", () => {
  const plugins = ['@nestjs/swagger', '@nestjs/graphql'];
  const fixture = createFixture(
    { 'nest-cli.json': { compilerOptions: { plugins } }, ...foldersOf(NOT_RUN, '$1') },
    { module: 'preserve', ...DECORATORS },
  );
  installFrameworks(fixture);
  expectAdvice(NOT_RUN, fixture.migrate({ write: false }));
  fixture.write(foldersOf(NOT_RUN, '$2'));
  expectAllConverted(NOT_RUN, fixture.migrate());
});

type Fixture = ReturnType<typeof createFixture>;

const USER = { 'e.ts': NUMERIC, 'main.ts': `${NAMED} console.log(E[1]);` };
const only = (...include: string[]) => ({
  'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['globals.d.ts', ...include] },
});
const installing = (name: string, version: string) => (fixture: Fixture) =>
  fixture.write({
    [`node_modules/${name}/package.json`]: { version, type: 'module', main: 'index.js' },
    [`node_modules/${name}/index.js`]: 'export const nativeEnum = (all) => all.B;',
    [`node_modules/${name}/index.d.ts`]:
      'export declare const nativeEnum: (all: object) => number;',
  });

type Step = (fixture: Fixture) => void;

/** The advice here is about the project's setup: each row has a step that causes it, and one that follows it. */
const IN_PROJECTS: [code: string, advice: string, cause: Step, remedy: Step][] = [
  [
    'protected-file',
    'Make it writable',
    ({ path }) => chmodSync(path('e.ts'), 0o444),
    ({ path }) => chmodSync(path('e.ts'), 0o644),
  ],
  [
    'outside-project',
    'Include its file in the tsconfig',
    ({ write }) => write({ ...only('main.ts'), 'main.ts': 'console.log(1);' }),
    ({ write }) => write(only('*.ts')),
  ],
  [
    'global-script',
    'Export what the file shares',
    ({ write }) =>
      write({
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, module: 'preserve' } },
        'e.ts': 'const enum E { A, B }',
        'main.ts': 'console.log(E.B);',
      }),
    ({ write }) =>
      write({ 'e.ts': 'export const enum E { A, B }', 'main.ts': `${NAMED} console.log(E.B);` }),
  ],
  [
    'library-missing',
    'npm install --save-prod define-enum@1',
    ({ write }) =>
      write({
        'package.json': {
          name: 'a',
          version: '1',
          type: 'module',
          devDependencies: { 'define-enum': '1' },
        },
      }),
    ({ write }) =>
      write({
        'package.json': {
          name: 'a',
          version: '1',
          type: 'module',
          dependencies: { 'define-enum': '1' },
        },
      }),
  ],
  [
    'reverse-mappings',
    'Upgrade zod to version 3 or 4',
    (fixture) => {
      fixture.write({
        'main.ts': `import { nativeEnum } from 'zod'; ${NAMED} console.log(nativeEnum(E));`,
      });
      installing('zod', '2.0.0')(fixture);
    },
    installing('zod', '3.0.0'),
  ],
];

test.each(IN_PROJECTS)('%s is cured by "%s"', (code, advice, cause, remedy) => {
  const fixture = createFixture(USER);
  cause(fixture);
  const before = fixture.observe();
  expect(fixture.migrate().left).toMatchObject([{ code, advice: expect.stringContaining(advice) }]);
  remedy(fixture);
  expect(outcomes(fixture.migrate())).toEqual({ E: 'plain' });
  expect(fixture.observe()).toEqual({ ...before, errors: [] });
});

test('an Astro page converts once the compiler that Astro 7 lacks is installed', () => {
  // Two folders, because Node remembers where it did not find a package.
  const [without, installed] = [0, 1].map(() =>
    createFixture({
      'e.ts': NUMERIC,
      'page.astro': `---\n${NAMED}\n---\n{E.B}`,
      'node_modules/astro/package.json': { name: 'astro', version: '7.0.0' },
    }),
  );
  expect(without!.migrate().left[0]?.advice).toMatch(/^Install @astrojs\/compiler,/);
  installFrameworks(installed!);
  expect(outcomes(installed!.migrate())).toEqual({ E: 'plain' });
});

test('the cases here cover every code', () => {
  const source = readFileSync(new URL('../src/obstacles.ts', import.meta.url), 'utf8');
  const codes = [...source.matchAll(/(?:blocks\w+\(\s*|code: string = )'(.+?)'/g)].map(
    ([, code]) => code,
  );
  const cases = [...IN_SCRIPTS, ...IN_COMPONENTS, ...NOT_RUN, ...IN_PROJECTS];
  expect(new Set(cases.map(([code]) => code))).toEqual(new Set(codes));
});
