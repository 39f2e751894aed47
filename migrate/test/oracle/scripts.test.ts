import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { succeed } from '../../../test/support/project.js';
import { COMPILER_OPTIONS, createFixture } from '../support/fixture.js';
import { CELLS } from './cells.js';

const OPTIONS = { ...COMPILER_OPTIONS, allowJs: true, jsx: 'react', noImplicitAny: false };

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
  tsc(directory: string) {
    const path = join(directory, 'tsconfig.json');
    const { config } = ts.readConfigFile(path, ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
    ts.createProgram(fileNames, options).emit();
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

test('each program does what it did, whichever of its enums the command converts or leaves', () => {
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
  const observe = () =>
    Object.entries(BUILDERS).flatMap(([builder, build]) => {
      rmSync(fixture.path('out'), { recursive: true, force: true });
      build(fixture.directory);
      const results: string[] = JSON.parse(
        succeed(process.execPath, ['out/main.js'], fixture.directory),
      );
      return results.map((result, index) => ({
        cell: `${CELLS[index]!.name}, by ${builder}`,
        result,
      }));
    });

  const before = observe();
  const { converted } = fixture.command('--write');
  const after = observe();

  // A program that threw, as one does that lists a const enum, has nothing to keep.
  const working = before.filter(({ result }) => !result.startsWith('throws'));
  const results = new Map(after.map(({ cell, result }) => [cell, result]));
  expect(
    working.filter(({ cell, result }) => results.get(cell) !== result).map(({ cell }) => cell),
  ).toEqual([]);

  const names = converted.map(({ file }) => CELLS[parseInt(file)]!.name);
  const everyday =
    /^(string (enum|alias): see|(string|numeric) \w+: member|numeric \w+: (byNumber|filtered|narrowed))/;
  expect(
    CELLS.map(({ name }) => name).filter((name) => everyday.test(name) && !names.includes(name)),
  ).toEqual([]);
  expect(working.length).toBeGreaterThan(before.length * 0.8);
});
