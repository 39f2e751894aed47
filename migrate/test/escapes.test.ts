import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, succeed } from '../../test/support/project.js';
import { COMPILER_OPTIONS, createFixture, outcomes, placesOf } from './support/fixture.js';

const NUMERIC = 'export enum E { A, B }\nexport const parse = () => 1;\n';
const STRING = "export enum E { A = 'a' }\n";

type Row = [outcome: string, declaration: string, file: string, use: string];

/** Gives each row a folder of one project, with its enum in `e.ts`, and checks what becomes of that. */
function expectOutcomes(rows: Row[]) {
  const files = rows.flatMap(([, declaration, file, use], index) => [
    [`${index}/e.ts`, declaration],
    [`${index}/${file}`, `${use}\nexport {};\n`],
  ]);
  const { converted, left } = createFixture(Object.fromEntries(files)).migrate({ write: false });
  const found = new Map([
    ...converted.map(({ file, form }) => [parseInt(file), form] as const),
    ...left.map(({ file, code }) => [parseInt(file), code] as const),
  ]);
  expect(rows.map(([, , , use], index) => `${found.get(index)}: ${use}`)).toEqual(
    rows.map(([outcome, , , use]) => `${outcome}: ${use}`),
  );
}

test('a module is followed however it is loaded', () => {
  expectOutcomes([
    ['reverse-mappings', NUMERIC, 'a.cjs', "app.locals.x = require('./e.js');"],
    ['reverse-mappings', NUMERIC, 'a.ts', "app.locals.x = require('./e.js');"],
    ['reverse-mappings', NUMERIC, 'a.ts', "publish({ ...(await import('./e.js')) });"],
    ['reverse-mappings', NUMERIC, 'a.ts', 'publish(await import(`./${name}.js`));'],
    ['reverse-mappings', NUMERIC, 'a.ts', "publish(import.meta.glob('./*.ts', { eager: true }));"],
    ['reverse-mappings', NUMERIC, 'a.cts', "import all = require('./e.js'); publish(all);"],
    ['reverse-mappings', NUMERIC, 'a.ts', "import('./e.js').then(publish);"],
    ['reverse-mappings', NUMERIC, 'a.js', "import('./e.js').then(function (m) { f(arguments); });"],
    ['unchecked-use', NUMERIC, 'a.ts', '(await import(`./${name}.js`)).E[0];'],
    [
      'reverse-mappings',
      NUMERIC,
      'a.ts',
      "import.meta.glob(['./e.ts'], { import: 'E' })['./e.ts'];",
    ],
    ['reverse-mappings', NUMERIC, 'a.ts', "publish((await import('./e.js')).valueOf());"],
    [
      'mocked-module',
      NUMERIC,
      'a.js',
      "vi.mock('./e.js', async (real) => ({ a: (await real()).E[0] }));",
    ],
    ['unchecked-use', NUMERIC, 'a.ts', "jest.requireActual('./e.js').E[0];"],
    ['plain', NUMERIC, 'a.ts', 'publish(await import(`./${name}.json`));'],
    ['plain', NUMERIC, 'a.ts', "publish(import.meta.glob('./**/*.tsx'));"],
    ['plain', NUMERIC, 'a.ts', "import('./e.js').then(({ parse, E }) => parse() + E.A);"],
    ['plain', NUMERIC, 'a.ts', "require('./e.js').parse();"],
  ]);
});

test('a string enum is left where its module goes out of sight, and a const enum where that is listed', () => {
  const all = "import * as all from './e.js';";
  expectOutcomes([
    ['unchecked-use', STRING, 'a.ts', `${all} new Map(Object.values(all).map((e) => [e, 1]));`],
    ['plain', STRING, 'a.ts', `${all} JSON.stringify(all);`],
    ['unchecked-use', "export const enum E { A = 'a' }", 'a.ts', `${all} Object.keys(all);`],
  ]);
});

test('a module or namespace that reads its own exports is followed', () => {
  const inner = (code: string) => `namespace N { export enum E { A } ${code} }`;
  const rows: [outcome: string, code: string][] = [
    ['reverse-mappings', `${NUMERIC} JSON.stringify(module.exports);`],
    ['reverse-mappings', `${NUMERIC} declare const exports: any; publish(exports);`],
    ['reverse-mappings', `${NUMERIC} publish(module);`],
    ['reverse-mappings', `${NUMERIC} publish(this);`],
    ['unchecked-use', `${NUMERIC} const own = module.exports; own.E[1];`],
    ['unchecked-use', `${STRING} Object.values(exports.E);`],
    ['reverse-mappings', `${NUMERIC} export function dump(this: any) { publish(this); }`],
    ['reverse-mappings', inner('export function dump() { return JSON.stringify(this); }')],
    ['unchecked-use', inner('export const name = function () { return () => this.E[0]; };')],
    ['plain', inner('export function first() { return this.E.A; }')],
    ['plain', `${NUMERIC} if (require.main === module) module.exports.parse(module.id);`],
    ['plain', `${NUMERIC} export const load = (module: object) => publish(module);`],
    ['plain', `${NUMERIC} export function show(this: Date) { publish(this); }`],
  ];
  expectOutcomes(rows.map(([outcome, code]) => [outcome, code, 'a.ts', `/* ${code} */`]));
});

test('the default of an imported module is that module, unless it declares one', () => {
  const loaded = "((await import('./e.js')) as any)";
  const page = `${NUMERIC}export default function Page() {}`;
  expectOutcomes([
    ['reverse-mappings', NUMERIC, 'a.ts', `JSON.stringify(${loaded}.default);`],
    ['unchecked-use', NUMERIC, 'a.ts', `${loaded}.default.E[1];`],
    ['reverse-mappings', NUMERIC, 'a.js', "import('./e.js').then(({ default: a }) => f(a));"],
    ['reverse-mappings', NUMERIC, 'a.js', "const { default: { ...a } } = await import('./e.js');"],
    ['reverse-mappings', NUMERIC, 'a.js', "import * as all from './e.js'; f(all.default);"],
    ['plain', NUMERIC, 'a.ts', `${loaded}.default.E.A;`],
    ['plain', page, 'a.ts', "publish((await import('./e.js')).default);"],
    ['plain', page, 'a.ts', "publish(require('./e.js').default);"],
  ]);
});

test("a string enum is left where the project's own code changes it, some steps away", () => {
  const memo = 'function memo(e: any) { e.cache ??= 1; }';
  const rows: [outcome: string, code: string][] = [
    ['mutated', "for (const e of [E]) Object.defineProperty(e, 'label', { value: 'x' });"],
    ['mutated', "const all = { E }; (all.E as any).X = 'x';"],
    ['mutated', "function get() { return E; } Object.assign(get(), { X: 'x' });"],
    ['mutated', `${memo} [E].map(memo);`],
    ['mutated', "const heir = Object.create(E); heir.A = 'z';"],
    ['mutated', `${memo} let held; held = other ?? E; memo(held);`],
    ['mutated', `${memo} for (const [, e] of Object.entries({ E })) memo(e);`],
    ['mutated', `${memo} const all = new Map(); all.set('e', E); memo(all.get('e'));`],
    ['mutated', `${memo} const each = (...all: object[]) => all.forEach(memo); each({}, E);`],
    ['mutated', 'function add({ to }: any) { delete to.A; } add({ to: E });'],
    ['mutated', 'class A { constructor(private e: any) {} add() { this.e.X = 1; } } new A(E);'],
    ['mutated', `${memo} Promise.resolve(E).then(memo);`],
    ['mutated', `${memo} const load = async () => E; load().then((e) => memo(e));`],
    ['mutated', `${memo} Promise.all([E, 1]).then(([e]) => memo(e));`],
    ['mutated', `${memo} declare function box<T>(a: T): { value: T }; memo(box(E).value);`],
    [
      'mutated',
      `${memo} declare function on<T>(a: T, f: 0 | ((a: T) => void)): void; on(E, memo);`,
    ],
    ['mutated', 'function f(e: object): void; function f(e: any) { e.X = 1; } f(E);'],
    ['plain', `${memo} declare function box<T>(a: T): { value: T }; memo(box(E));`],
    ['plain', `${memo} declare function form(a: object): any; memo(form(E));`],
    ['plain', 'const all = { E, other: { a: 1 } }; all.other.a = 2; all.other = { a: 3 };'],
    ['plain', `${memo} memo({ ...E }); memo([E]); memo(Object.values(E));`],
    ['plain', `${memo} [E].map((e) => ({ e })).forEach(memo);`],
  ];
  const named = "import { E } from './e.js';";
  expectOutcomes([
    ...rows.map(([outcome, code]): Row => [outcome, STRING, 'a.ts', `${named} ${code}`]),
    [
      'mutated',
      `${STRING}export const all = [E];`,
      'a.ts',
      `import { all as enums } from './e.js'; ${memo} memo(enums[0]);`,
    ],
  ]);
});

test('an enum is left where another value is put in its place', () => {
  expectOutcomes([
    ['mutated', STRING, 'a.ts', "import * as all from './e.js'; (all as any).E = {};"],
    ['mutated', `${STRING} (E as any) = {};`, 'a.ts', ''],
  ]);
});

test('an instance is followed as far as its class is known', () => {
  const view = "import { E } from './e.js'; class View";
  expectOutcomes([
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} { e = E; } JSON.stringify(new View());`],
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} { e = E; show() { publish(this); } }`],
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} { e = E; } register(View);`],
    ['plain', NUMERIC, 'a.ts', `${view} { e = E; show() { later(this.show.bind(this)); } }`],
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} { @observable e = E; }`],
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} { static e = E; a() { f(this.constructor); } }`],
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} extends Error { e = E; }`],
    ['reverse-mappings', NUMERIC, 'a.ts', `${view} { e = E; same = this.e; }`],
    ['unchecked-use', NUMERIC, 'a.ts', `${view} { e = E; } class B extends View { e: any = {}; }`],
    ['plain', NUMERIC, 'a.ts', `${view} { e = E; } class B extends View { e = E; }`],
    [
      'plain',
      NUMERIC,
      'a.ts',
      `${view} { e = E; name() { return this.e[0]; } } new View().name();`,
    ],
  ]);
});

test.each(["require(__dirname + '/enums')", 'require(name)', 'made(path)'])(
  'an enum is known by its name in %s',
  (loaded) => {
    const fixture = createFixture({
      'e.ts': NUMERIC,
      'a.ts': `import { createRequire as make } from 'node:module';\nconst made = make('');\n${loaded}.E[1];`,
    });
    expect(placesOf(fixture.migrate())).toEqual(['a.ts:3 unchecked-use']);
  },
);

test('a key of an object is no number, whatever it is asserted to be', () => {
  const named = "import { E } from './e.js';";
  expectOutcomes([
    [
      'unclear-key',
      NUMERIC,
      'a.ts',
      `${named} for (const k of Object.keys(a) as unknown as E[]) E[k];`,
    ],
    ['unclear-key', NUMERIC, 'a.ts', `${named} Object.entries(a).map(([k]: any) => E[k as E]);`],
    [
      'unclear-key',
      NUMERIC,
      'a.ts',
      `${named} const all: E[] = Object.keys(a) as any; all.map((k) => E[k]);`,
    ],
    ['plain', NUMERIC, 'a.ts', `${named} Object.keys(a).map(Number).map((k) => E[k]);`],
  ]);
});

test('says that a module is handed on, and --allow-unchecked converts its enum', () => {
  const fixture = createFixture({
    'e.ts': NUMERIC,
    'main.ts': `import * as Engine from './e.js';
      export const pick = (custom?: { parse(): number }) => custom ?? Engine;`,
  });
  expect(fixture.migrate().left).toMatchObject([
    {
      at: { file: 'main.ts', line: 2 },
      reason: expect.stringMatching(/module .* handed on/),
      advice: expect.not.stringContaining('Object.values'),
    },
  ]);
  expect(fixture.migrate({ allowUnchecked: true }).converted).toMatchObject([
    { unchecked: [{ file: 'main.ts', line: 2 }] },
  ]);
});

test("an import with a bundler's query is not taken for the enum beside it", () => {
  const fixture = createFixture({
    'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['src'] },
    'src/job.ts': NUMERIC,
    'test/job.ts': `import Job from '../src/job?worker';
      import { E } from '../src/job.js';
      console.log(new Job(), Job, E[E.A]);`,
  });
  expect(outcomes(fixture.migrate())).toEqual({ E: 'plain' });
});

test('tests that mock a module pass as they did', () => {
  const uses = {
    Members: 'E.B',
    Reverse: 'E[E.B]',
    Listed: "Object.values(E).filter((value) => typeof value === 'number').length",
  };
  const mocks = {
    Automatic: '',
    Factory: ", () => ({ E: { A: 0, B: 1, 0: 'A', 1: 'B' } })",
    Partial: ", async () => ({ ...(await vi.importActual('./e.js')), parse: () => 2 })",
  };
  const files = Object.entries(uses).flatMap(([useName, use], index) =>
    Object.entries(mocks).flatMap(([mockName, mock]) => [
      [`${useName}/${mockName}/e.ts`, NUMERIC],
      [
        `${useName}/${mockName}/use.ts`,
        `import { E } from './e.js';\nexport const read = () => ${use};`,
      ],
      [
        `${useName}/${mockName}/use.test.js`,
        `import { read } from './use.js';\nvi.mock('./e.js'${mock});
        test('reads', () => expect(read()).toBe(${[1, "'B'", 2][index]}));`,
      ],
    ]),
  );
  const fixture = createFixture(Object.fromEntries(files));
  const report = fixture.migrate();
  expect(report.converted.map(({ file }) => file.split('/')[0])).toEqual(Array(3).fill('Members'));
  expect(placesOf(report)).toContain('Reverse/Factory/use.test.js:2 mocked-module');
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const output = succeed(
    process.execPath,
    [vitest, 'run', '--globals', '--pool=threads', '--maxWorkers=1'],
    fixture.directory,
  );
  expect(output).toContain('9 passed');
});

test('an enum is left where code that runs out of its place relies on inlined members', () => {
  const named = "import { E } from './e.js';";
  const inlined = 'export const enum E { A }';
  const factory = "vi.mock('other', () => ({ first: E.A }));";
  expectOutcomes([
    ['used-before-definition', `${STRING}${factory}`, 'a.ts', ''],
    ['used-before-definition', `${STRING}vi.hoisted(() => E.A);`, 'a.ts', ''],
    ['used-before-definition', inlined, 'a.ts', `${named} jest.mock('other', () => E.A);`],
    ['plain', STRING, 'a.ts', `${named} ${factory}`],
    ['plain', `${STRING}vi.doMock('other', () => E.A);`, 'a.ts', ''],
    ['plain', `${STRING}vi.mock('other', () => ({ first: 'a' as E }));`, 'a.ts', ''],
    ['unchecked-use', inlined, 'a.ts', `${named} page.evaluate(() => E.A);`],
    ['plain', inlined, 'a.ts', `${named} page.evaluate((first: E) => first, E.A);`],
  ]);
});

test('a mock counts through a barrel, and for members that were put in place', () => {
  const named = "import { E } from './e.js';";
  expectOutcomes([
    ['mocked-module', 'export const enum E { A }', 'a.ts', `${named} jest.mock('./e.js'); E.A;`],
    ['mocked-module', STRING, 'a.ts', `${named} vi.mock(import('./e.js')); Object.keys(E);`],
    [
      'mocked-module',
      STRING,
      'a.ts',
      `${named} export { E }; jest.mock('./a.js'); Object.values(E);`,
    ],
    [
      'mocked-module',
      STRING,
      'a.ts',
      `${named} jest.mock('a')\n  .mock('./e.js'); Object.values(E);`,
    ],
    ['mutated', STRING, 'a.ts', `${named} vi.spyOn(E, 'A', 'get');`],
    ['plain', STRING, 'a.ts', `${named} jest.mock('node:fs'); Object.values(E);`],
  ]);
});
