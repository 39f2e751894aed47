import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, run } from '../../test/support/project.js';
import { UsageError } from '../src/usage-error.js';
import { code, createFixture, outcomes, type Files } from './support/fixture.js';
import { testModules } from './support/real-projects.js';

const ENUM = "export enum Color { Red = 'red' }\n";

const folderOf = (version: string) =>
  join(
    ['4.9', '5.2'].includes(version) ? testModules : join(root, 'test/compilers/node_modules'),
    `typescript-${version}`,
  );

/** A project that has this compiler installed, and exactly these options. */
function projectOn(version: string, compilerOptions: object, files: Files = { 'main.ts': ENUM }) {
  const fixture = createFixture({
    'package.json': {},
    'globals.d.ts': '',
    'tsconfig.json': { compilerOptions, exclude: ['out'] },
    ...files,
  });
  fixture.link({ typescript: folderOf(version) });
  const tsc = (...args: string[]) =>
    run(
      process.execPath,
      [join(folderOf(version), 'bin/tsc'), '--skipDefaultLibCheck', ...args],
      fixture.directory,
    ).output;
  return { ...fixture, tsc };
}

const MODERN = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  outDir: 'out',
};

describe('what the project cannot compile is never written', () => {
  test.each([
    ['4.9', MODERN, /TypeScript 4\.9\.5, and define-enum needs 5\.4/],
    ['5.2', MODERN, /TypeScript 5\.2\.2, and define-enum needs 5\.4/],
    ['5.4', {}, /"target" is ES5 by default/],
    ['5.9', {}, /"target" is ES5 by default/],
    ['5.9', { module: 'nodenext', lib: ['es5'] }, /"lib" is es5/],
    ['5.4', { target: 'es2022', module: 'es2015' }, /"moduleResolution" is classic by default/],
    ['5.9', { target: 'es2022' }, /"moduleResolution" is classic by default/],
  ])('TypeScript %s with %j', (version, options, message) => {
    const fixture = projectOn(version, options);
    expect(fixture.tsc('--noEmit')).toBe('');
    expect(() => fixture.migrate()).toThrow(UsageError);
    expect(() => fixture.migrate()).toThrow(message);
    expect(fixture.read('main.ts')).toBe(ENUM);
  });
});

test.each([
  ['5.4', MODERN],
  ['5.9', { module: 'nodenext', skipLibCheck: true }],
  ['5.9', { skipLibCheck: true }],
  ['5.4', { target: 'es2015', module: 'commonjs' }],
  ['7', { ...MODERN, rootDir: '.' }],
])('TypeScript %s with %j accepts the result, and still refuses a stranger', (version, options) => {
  const fixture = projectOn(version, options, {
    'main.ts': code`
      export enum Color { Red = 'red' }
      export enum Bits { A = 1, B = 2 }
      export const both: Bits = Bits.A | Bits.B;
      export const name: string = Bits[Bits.A];
      // @ts-expect-error it is no member
      export const stranger: Color = 'blue';
    `,
  });
  const report = fixture.migrate();
  expect(outcomes(report)).toEqual({ Color: 'plain', Bits: 'mirror' });
  expect(report.notes.join()).not.toContain('could not be called');
  expect(fixture.tsc('--noEmit')).toBe('');
});

test.each([
  ['5.4', 'mirror'],
  ['5.9', 'plain'],
])('is judged by TypeScript %s itself, where versions disagree', (version, form) => {
  // From 5.5 on, the filter narrows, and the second branch is the only one that is taken.
  const fixture = projectOn(version, MODERN, {
    'main.ts': code`
      export enum Color { Red = 'red' }
      const found = [1, undefined].filter((item) => item !== undefined);
      type Expected = undefined extends (typeof found)[0] ? ('red' extends Color ? never : 1) : 1;
      export const one: Expected = 1;
    `,
  });
  expect(outcomes(fixture.migrate())).toEqual({ Color: form });
  expect(fixture.tsc('--noEmit')).toBe('');
});

describe('a tsconfig with settings that the bundled compiler does not know', () => {
  const LATER = {
    ...MODERN,
    rootDir: '.',
    target: 'es2026',
    lib: ['es2026'],
    checkers: 2,
    deduplicatePackages: false,
  };

  test('is read by TypeScript 7 itself', () => {
    const fixture = projectOn('7', LATER, {
      'main.ts': `${ENUM}export const names = Object.entries(Color).map(([name]) => name);\n`,
    });
    expect(outcomes(fixture.migrate())).toEqual({ Color: 'plain' });
    expect(fixture.tsc('--noEmit')).toBe('');
  });

  test('is refused in the words of TypeScript 7 where that does not know one either', () => {
    const fixture = projectOn('7', { ...LATER, bogus: true });
    expect(() => fixture.migrate()).toThrow(
      /json:\ntsconfig\.json\(1,\d+\): error TS5023: .*'bogus'\.\nFix it/,
    );
  });

  test('is taken on trust from a later compiler that cannot be called', () => {
    const later = { 'main.ts': ENUM, 'node_modules/typescript/package.json': { version: '7.0.2' } };
    expect(outcomes(createFixture(later, LATER).migrate())).toEqual({ Color: 'plain' });
    expect(() => createFixture({ 'main.ts': ENUM }, LATER).migrate()).toThrow(/checkers/);
  });
});

test('says so where the bundled compiler has to stand in', () => {
  const fixture = createFixture({
    'main.ts': ENUM,
    'node_modules/typescript/package.json': { version: '5.9.3' },
  });
  expect(fixture.migrate().notes[0]).toMatch(/5\.9\.3 could not be called/);
});

describe('emitted declarations', () => {
  const LIBRARY = { ...MODERN, declaration: true, rootDir: '.' };
  const COLOR = "export enum Color { Red = 'red', Blue = 'blue' }\n";
  const errorsInEmitted = (fixture: ReturnType<typeof projectOn>) => {
    fixture.write({
      'emitted.json': {
        compilerOptions: { ...MODERN, noEmit: true },
        include: ['out'],
        exclude: [],
      },
    });
    return fixture.tsc() + fixture.tsc('--project', 'emitted.json');
  };

  test.each(['5.4', '5.9', '6.0', '7'])(
    'name a mirrored member in a way that compiles on %s',
    (version) => {
      const fixture = projectOn(version, LIBRARY, {
        'color.ts': COLOR,
        'main.ts': code`
        import { Color } from './color.js';
        export const first = Color.Red;
        export class Pen { static readonly usual = Color['Blue']; readonly ink = Color.Red; }
      `,
      });
      expect(outcomes(fixture.migrate({ nominal: true }))).toEqual({ Color: 'mirror' });
      expect(fixture.read('main.ts')).toContain(
        'export const first: typeof Color.Red = Color.Red;',
      );
      expect(errorsInEmitted(fixture)).toBe('');
    },
  );

  test.each(['5.9', '7'])('leave the enum where they would not compile on %s', (version) => {
    const fixture = projectOn(version, LIBRARY, {
      'color.ts': `${COLOR}export const usual = Color.Red;\n`,
      'main.ts': "import { Color, usual } from './color.js';\n\nexport const first = usual;\n",
    });
    expect(fixture.migrate({ nominal: true }).left).toMatchObject([
      { reason: expect.stringContaining('emitted declarations'), at: { file: 'main.ts', line: 3 } },
    ]);
  });
});

test("says what to do under Yarn Plug'n'Play", () => {
  const fixture = createFixture({ 'main.ts': ENUM, '.pnp.cjs': '' });
  rmSync(fixture.path('node_modules'), { recursive: true });
  expect(() => fixture.migrate()).toThrow(/Plug'n'Play.*nodeLinker node-modules/);
});

test("TypeScript 7 finds a project's types from the folder of its tsconfig", () => {
  const types = ['./typings/own.d.ts', 'kit/client'];
  const fixture = projectOn('7', MODERN, {
    'app/tsconfig.json': { compilerOptions: { ...MODERN, types }, include: ['main.ts'] },
    'app/typings/own.d.ts': 'declare function readCode(): number;\n',
    'app/node_modules/kit/package.json': { name: 'kit' },
    'app/node_modules/kit/client.d.ts': 'declare function readMode(): number;\n',
    'app/main.ts': code`
      enum Code { A, B }
      enum Mode { A, B }
      export const read: [Code, Mode] = [readCode(), readMode()];
    `,
  });
  expect(outcomes(fixture.migrate({ project: 'app' }))).toEqual({ Code: 'mirror', Mode: 'mirror' });
  expect(fixture.tsc('--project', 'app', '--noEmit')).toBe('');
});

test('--no-library converts under a compiler that is too old for the library', () => {
  const fixture = projectOn('4.9', MODERN, { 'main.ts': 'export enum Level { Low }\n' });
  expect(outcomes(fixture.migrate({ noLibrary: true }))).toEqual({ Level: 'object' });
  expect(fixture.tsc('--noEmit')).toBe('');
});

test.each(['5.4', '7'])('TypeScript %s checks a new module with the rest', (version) => {
  const fixture = projectOn(
    version,
    { ...MODERN, rootDir: '.', composite: true },
    {
      'port.ts': 'export const enum Port { Web = 80 }\nexport const started = Date.now();\n',
      'main.ts': "import { Port } from './port.js';\nexport const port: Port = Port.Web;\n",
    },
  );
  expect(outcomes(fixture.migrate({ all: true }))).toEqual({ Port: 'plain' });
  expect([fixture.read('port.enums.ts'), fixture.tsc()]).toEqual([
    expect.stringContaining('defineEnum'),
    '',
  ]);
});
