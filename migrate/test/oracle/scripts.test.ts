import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { succeed } from '../../../test/support/project.js';
import { COMPILER_OPTIONS, createFixture } from '../support/fixture.js';
import { CELLS } from './cells.js';

const OPTIONS = {
  ...COMPILER_OPTIONS,
  allowJs: true,
  jsx: 'react',
  noImplicitAny: false,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** Runs each cell in turn, and prints what each saw. */
const MAIN = `
  import { reset, seen } from 'probe';
  const cells = [${CELLS.map((_, index) => `() => import('./${index}/use.js')`).join()}];
  const results = [];
  for (const load of cells) {
    reset();
    results.push(await load().then(() => JSON.stringify(seen), (error) => 'throws ' + error.name));
  }
  console.log(JSON.stringify(results));`;

const BUILDERS = {
  tsc(directory: string, noCheck: boolean) {
    const path = join(directory, 'tsconfig.json');
    const { config } = ts.readConfigFile(path, ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
    ts.createProgram(fileNames, { ...options, noCheck }).emit();
  },
  esbuild: (directory: string) =>
    buildSync({
      entryPoints: [join(directory, 'main.js')],
      outfile: join(directory, 'out/main.js'),
      bundle: true,
      format: 'esm',
      loader: { '.js': 'jsx' },
      logLevel: 'silent',
    }),
};

function createPrograms() {
  const files = CELLS.flatMap((cell, index) =>
    Object.entries(cell.files).map(([name, code]) => [`${index}/${name}`, code]),
  );
  const fixture = createFixture(
    {
      ...Object.fromEntries(files),
      'main.js': MAIN,
      'node_modules/probe/package.json': { type: 'module', main: 'index.js' },
      'node_modules/probe/index.js': readFileSync(new URL('probe.js', import.meta.url), 'utf8'),
      'node_modules/probe/index.d.ts': `export const see: any, loose: any, jsx: any, Dump: any, React: any;`,
    },
    OPTIONS,
  );
  const observe = (noCheck = false) =>
    Object.entries(BUILDERS).flatMap(([builder, build]) => {
      rmSync(fixture.path('out'), { recursive: true, force: true });
      build(fixture.directory, noCheck);
      const results: string[] = JSON.parse(
        succeed(process.execPath, ['out/main.js'], fixture.directory),
      );
      return results.map((result, index) => ({ name: CELLS[index]!.name, builder, result }));
    });
  return { fixture, observe };
}

let before: ReturnType<ReturnType<typeof createPrograms>['observe']> | undefined;

/** Converts every program, and gives those that worked and now do something else. */
function convertWith(flags = {}) {
  const { fixture, observe } = createPrograms();
  before ??= observe();
  const report = fixture.migrate(flags);
  // The command has just checked these types, and that is most of the time that a build takes.
  const after = observe(true);
  // A program that threw, as one does that lists a const enum, has nothing to keep.
  const working = before.filter(({ result }) => !result.startsWith('throws'));
  expect(working.length).toBeGreaterThan(before.length * 0.8);
  const changed = before.filter(
    (cell, index) => working.includes(cell) && after[index]!.result !== cell.result,
  );
  return { ...report, changed };
}

const nameOf = ({ file }: { file: string }) => CELLS[parseInt(file)]!.name;

test('each program does what it did, whichever of its enums the command converts or leaves', () => {
  const { converted, changed } = convertWith();
  expect(changed).toEqual([]);
  const names = converted.map(nameOf);
  const everyday =
    /^(string (enum|alias): see|(string|numeric) \w+: member|numeric \w+: (byNumber|filtered|narrowed))/;
  expect(
    CELLS.map(({ name }) => name).filter((name) => everyday.test(name) && !names.includes(name)),
  ).toEqual([]);
});

/** The compiler refuses these uses of a const enum, although what it emits for them runs. */
const REFUSED = /^const enum: (try { throw|see\(typeof)/;

test('with --all no enum is left, and a program changes only where the report says how', () => {
  const { converted, left, changed } = convertWith({ all: true });
  expect(left.map((entry) => `${nameOf(entry)}: ${entry.code}`)).toEqual([
    'negative zero: negative-zero',
  ]);
  const isNoted = (name: string, words: string) =>
    converted.some((entry) => nameOf(entry) === name && entry.notes.join().includes(words));
  // esbuild keeps the import of a const enum that tsc erases, and no one text can follow both.
  const unnoted = changed.filter(
    ({ name, builder }) =>
      !REFUSED.test(name) &&
      !isNoted(name, 'now finds the enum among its exports') &&
      !(builder === 'esbuild' && isNoted(name, 'one file at a time')),
  );
  expect(unnoted).toEqual([]);
});
