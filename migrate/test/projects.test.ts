import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, succeed } from '../../test/support/project.js';
import { UsageError } from '../src/usage-error.js';
import { code, COMPILER_OPTIONS, createFixture, outcomes } from './support/fixture.js';

const ENUM = 'export enum Level { Low }\n';

test('finds the nearest tsconfig above the working directory', () => {
  const fixture = createFixture({ 'src/deep/main.ts': ENUM });
  expect(fixture.migrate({ cwd: fixture.path('src/deep') })).toMatchObject({
    tsconfig: '../../tsconfig.json',
    converted: [{ file: 'main.ts', line: 1 }],
  });
});

test("finds a path's own tsconfig if the working directory has none", () => {
  const fixture = createFixture({
    'app/main.ts': ENUM,
    'app/tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
  });
  rmSync(fixture.path('tsconfig.json'));
  expect(() => fixture.migrate()).toThrow(/no tsconfig\.json in this folder.*--project/);
  expect(fixture.migrate({ paths: ['app/main.ts'] }).converted).toHaveLength(1);
});

test.each([
  ['{ "compilerOptions": { ', /Cannot use tsconfig\.json:\n.*TS1005/],
  ['{ "extends": "./gone.json" }', /gone\.json/],
  ['{ "compilerOptions": { "target": "es1999" } }', /--target/],
  ['{ "files": ["main.ts", "gone.ts"] }', /Cannot read a file .*gone\.ts/],
  ['{ "include": ["nothing"] }', /No inputs were found/],
  ['{ "files": [], "references": [{ "path": "." }] }', /includes no files/],
  ['{ "files": [], "references": [{ "path": "./gone" }] }', /Cannot use gone\/tsconfig\.json/],
])('says what is wrong with the tsconfig %s', (tsconfig, message) => {
  const fixture = createFixture({ 'main.ts': ENUM, 'tsconfig.json': tsconfig });
  expect(() => fixture.migrate()).toThrow(UsageError);
  expect(() => fixture.migrate()).toThrow(message);
});

test.each([
  [{ project: 'gone.json' }, /gone\.json does not exist/],
  [{ paths: ['gone.ts'] }, /gone\.ts does not exist/],
  [{ paths: ['notes.txt'] }, /notes\.txt holds no source file of the project/],
  [{ project: 'node_modules/dependency' }, /is in node_modules/],
])('refuses the arguments %j', (options, message) => {
  const fixture = createFixture({
    'main.ts': ENUM,
    'notes.txt': '',
    'node_modules/dependency/tsconfig.json': {},
  });
  expect(() => fixture.migrate(options)).toThrow(message);
});

test('says to install the library, and writes nothing without it', () => {
  const fixture = createFixture({ 'main.ts': ENUM });
  rmSync(fixture.path('node_modules'), { recursive: true });
  expect(() => fixture.migrate()).toThrow(/define-enum cannot be imported .* Install it/);
  expect(fixture.read('main.ts')).toBe(ENUM);
});

test('converts the packages that have the library, and names those that lack it', () => {
  const fixture = createFixture({ 'has/main.ts': ENUM, 'lacks/main.ts': 'enum Other { A }\n' });
  renameSync(fixture.path('node_modules'), fixture.path('has/node_modules'));
  expect(outcomes(fixture.migrate())).toEqual({ Level: 'plain', Other: 'library-missing' });
});

test('converts across the references of a solution that has not been built', () => {
  const compilerOptions = { ...COMPILER_OPTIONS, composite: true };
  const fixture = createFixture({
    'tsconfig.json': { files: [], references: [{ path: './app' }] },
    'lib/tsconfig.json': { compilerOptions },
    'lib/enums.ts': code`
      export enum Level { Low }
      export enum Bits { A = 1, B = 2 }
      export enum Listed { A }
    `,
    'app/tsconfig.json': { compilerOptions, references: [{ path: '../lib' }] },
    'app/main.ts': code`
      import { Bits, Level, Listed } from '../lib/enums.js';
      export const name = Level[Level.Low];
      export const both: Bits = Bits.A | Bits.B;
      export const keys = Object.keys(Listed);
    `,
  });
  expect(outcomes(fixture.migrate())).toEqual({
    Level: 'plain',
    Bits: 'mirror',
    Listed: 'reverse-mappings',
  });
  expect(fixture.read('app/main.ts')).toContain('Level.byValue(Level.Low)');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  expect(succeed(process.execPath, [tsc, '--build'], fixture.directory)).toBe('');
});

test('checks a project on TypeScript 5 with the defaults of that version', () => {
  const fixture = createFixture(
    {
      'node_modules/typescript/package.json': { version: '5.9.3' },
      'node_modules/@types/device/index.d.ts': 'declare function readCode(): number;\n',
      'main.ts': 'enum Code { A, B }\nexport const code: Code = readCode();\n',
    },
    { types: undefined },
  );
  expect(outcomes(fixture.migrate())).toEqual({ Code: 'mirror' });
});
