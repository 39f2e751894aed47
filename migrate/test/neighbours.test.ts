import { describe, expect, test } from 'vitest';
import { succeed } from '../../test/support/project.js';
import { compile } from './support/compile.js';
import {
  code,
  COMPILER_OPTIONS,
  createFixture,
  outcomes,
  placesOf,
  type Files,
} from './support/fixture.js';

const LEVEL = 'export enum Lvl { Low, High }\n';
const ONLY_SRC = { compilerOptions: { ...COMPILER_OPTIONS, rootDir: 'src' }, include: ['src'] };

const withSources = (files: Files) =>
  createFixture({ 'tsconfig.json': ONLY_SRC, 'src/lvl.ts': LEVEL, ...files });

describe('files in no tsconfig', () => {
  test.each([
    ['tool.js', "import { Lvl } from './out/lvl.js';\nconsole.log(Lvl[1]);\n"],
    ['tool.mjs', "const all = await import('./out/lvl.js');\nconsole.log(all.Lvl[1]);\n"],
    ['tool.cjs', "const { Lvl: Level } = require('./out/lvl.js');\nconsole.log(Level[1]);\n"],
    ['tool.cjs', "console.log(require('./out/lvl.js').Lvl[1]);\n"],
    ['.config/tool.js', "import { Lvl } from '../barrel.js';\nconsole.log(Lvl[1]);\n"],
  ])('%s still prints High: %s', (name, source) => {
    for (const isBuilt of [false, true]) {
      const fixture = withSources({
        [name]: source,
        'barrel.js': "export * from './out/lvl.js';\n",
      });
      if (isBuilt) compile(fixture.path('tsconfig.json'));
      expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'plain' });
      expect(compile(fixture.path('tsconfig.json'))).toEqual([]);
      expect(succeed(process.execPath, [name], fixture.directory)).toBe('High\n');
    }
  });

  test('every use that blocks an enum is listed', () => {
    const fixture = withSources({
      'a.js':
        "import { Lvl } from './out/lvl.js';\nObject.keys(Lvl);\nexport const f = (key) => Lvl[key];\n",
      'b.ts': "import { Lvl } from './src/lvl.js';\nexport default { Lvl };\n",
    });
    expect(placesOf(fixture.migrate()).sort()).toEqual([
      'a.js:2 reverse-mappings',
      'a.js:3 unclear-key',
      'b.ts:2 reverse-mappings',
    ]);
  });

  test.each([
    ['tool.mjs', "import all from './out/lvl.js';\nall.Lvl.Low;\nall.Lvl[1];\n"],
    [
      'tool.mjs',
      "const load = createRequire(import.meta.url);\nconst { Lvl } = load('./out/lvl.js');\nLvl[1];\n",
    ],
    [
      'src/tool.ts',
      "declare const require: (name: string) => any;\nconst { Lvl } = require('./lvl.js');\nLvl[1];\nexport {};",
    ],
  ])('an import whose result has no type leaves the enum: %s %s', (name, source) => {
    expect(placesOf(withSources({ [name]: source }).migrate())).toEqual([
      `${name}:3 unchecked-use`,
    ]);
  });

  test('a script that uses a global enum with no import is seen', () => {
    const fixture = createFixture({
      'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, module: 'preserve' } },
      'lvl.ts': 'enum Lvl { Low }\n',
      'page.js': 'console.log(Lvl.Low);\n',
    });
    expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'global-script' });
  });

  test('a mere word, another enum of the name, and what git ignores are no uses', () => {
    const untouched = {
      'words.js': '// Lvl[1]\nconst Lvl = ["a"];\nconsole.log(Lvl[0]);\n',
      'foreign.js': "import { Lvl } from 'dependency';\nconsole.log(Lvl[0]);\n",
      'view.vue': '<template>{{ Lvl[level] }}</template>',
      'scratch/old.js': "import { Lvl } from '../out/lvl.js';\nObject.keys(Lvl);\n",
      '.gitignore': 'scratch\n',
    };
    const fixture = withSources({
      ...untouched,
      'package.json': { type: 'module', dependencies: { dependency: '1' } },
    });
    succeed('git', ['init', '--quiet'], fixture.directory);
    expect(fixture.migrate()).toMatchObject({
      converted: [{ notes: [], unchecked: [] }],
      changes: [{ file: 'src/lvl.ts' }],
    });
  });

  test('an import that cannot be traced is taken for the enum, unless it only names members', () => {
    const fixture = withSources({
      'src/other.ts': 'export enum Other { A }\n',
      'page.js':
        "import { Lvl as L, Other } from '@/enums';\nconsole.log(Other.A, L.Low);\nL[1];\n",
      'all.cjs': "const all = require('~/enums');\nall.Lvl[1];\n",
    });
    const report = fixture.migrate({ write: false });
    expect(outcomes(report)).toEqual({ Lvl: 'unchecked-use', Other: 'plain' });
    expect(placesOf(report)).toEqual(['all.cjs:2 unchecked-use', 'page.js:3 unchecked-use']);
    expect(fixture.migrate({ allowUnchecked: true }).converted[0]?.unchecked).toEqual([
      { file: 'all.cjs', line: 2 },
      { file: 'page.js', line: 3 },
    ]);
  });
});

describe('sibling tsconfigs', () => {
  test('tests are checked and rewritten with the rest', () => {
    const fixture = withSources({
      'src/bits.ts': 'export enum Bits { A = 1, B = 2 }\n',
      'tsconfig.spec.json': {
        compilerOptions: { ...COMPILER_OPTIONS, paths: { '@app/*': ['./src/*'] } },
        include: ['test'],
      },
      'test/lvl.spec.ts': code`
        import { Bits } from '@app/bits.js';
        import { Lvl } from '@app/lvl.js';
        export const both: Bits = Bits.A | Bits.B;
        export const name = Lvl[Lvl.High];
        enum Local { A }
      `,
    });
    const report = fixture.migrate();
    expect(outcomes(report)).toEqual({ Bits: 'mirror', Lvl: 'plain', Local: 'outside-project' });
    expect(report.left[0]?.advice).toBe('Run the command with --project tsconfig.spec.json.');
    expect(compile(fixture.path('tsconfig.spec.json'))).toEqual([]);
    expect(outcomes(fixture.migrate({ project: 'tsconfig.spec.json' }))).toEqual({
      Local: 'plain',
    });
  });

  test('a second build of the same files is checked under its own settings', () => {
    const fixture = withSources({
      'src/main.ts': "import { Lvl } from './lvl.js';\nexport const first = Lvl.Low;\n",
      'tsconfig.build.json': { extends: './tsconfig.json', compilerOptions: { declaration: true } },
    });
    expect(outcomes(fixture.migrate({ nominal: true }))).toEqual({ Lvl: 'mirror' });
    expect(fixture.read('src/main.ts')).toContain('first: typeof Lvl.Low');
  });

  test('one that could not load the library leaves the enum', () => {
    const fixture = withSources({
      'tsconfig.old.json': {
        extends: './tsconfig.json',
        compilerOptions: { lib: ['es5'], skipLibCheck: false },
      },
    });
    expect(fixture.migrate().left).toMatchObject([
      {
        code: 'unchecked-use',
        reason: expect.stringContaining('tsconfig.old.json, where "lib" is es5'),
      },
    ]);
  });
});

describe.each([
  ['tsc', { main: 'out/index.js' }, ONLY_SRC],
  [
    'a bundler',
    { exports: { '.': { import: './dist/esm/index.mjs' } } },
    { ...ONLY_SRC, compilerOptions: { ...COMPILER_OPTIONS, outDir: undefined } },
  ],
])('one package of a workspace, built by %s', (_, entries, tsconfig) => {
  const createWorkspace = (use: string) =>
    createFixture({
      'package.json': { workspaces: ['packages/*'] },
      'tsconfig.json': { files: [], references: [{ path: 'packages/lib' }] },
      'packages/lib/package.json': { name: '@acme/lib', type: 'module', ...entries },
      'packages/lib/tsconfig.json': tsconfig,
      'packages/lib/src/index.ts': LEVEL,
      'packages/app/package.json': { type: 'module', dependencies: { '@acme/lib': '*' } },
      'packages/app/tsconfig.json': ONLY_SRC,
      'packages/app/src/main.ts': `import { Lvl } from '@acme/lib';\n${use}\n`,
    });
  const inLibrary = { project: 'packages/lib' };

  test.each([
    ['plain', 'export const low: Lvl = Lvl.Low;'],
    ['mirror', 'export const read = (code: number): Lvl => code;'],
    ['reverse-mappings', 'export const all = { Lvl };'],
    ['unchecked-use', 'export const name = Lvl[1];'],
  ])('gives %s where a sibling has %s', (outcome, use) => {
    expect(outcomes(createWorkspace(use).migrate(inLibrary))).toEqual({ Lvl: outcome });
  });

  test('rewrites a sibling from a tsconfig above both, and otherwise only lists it', () => {
    const fixture = createWorkspace('export const name = Lvl[1];');
    expect(fixture.migrate({ ...inLibrary, allowUnchecked: true, write: false })).toMatchObject({
      converted: [{ unchecked: [{ file: 'packages/app/src/main.ts', line: 2 }] }],
      changes: [{ file: 'packages/lib/src/index.ts' }],
    });
    fixture.migrate();
    expect(fixture.read('packages/app/src/main.ts')).toContain('Lvl.byValue(1)');
  });
});
