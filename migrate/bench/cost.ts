// Times a dry run against `tsc --noEmit` on the same project, in turns, and fails above the limits.
import { mkdirSync, symlinkSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { createProject, root, run, succeed } from '../../test/support/project.js';
import type { Report } from '../src/report.js';
import { copyRealProject, packageDirectory, testModules } from '../test/support/real-projects.js';
import { generateProject } from './generated-project.js';

const ROUNDS = 3;
const MAX_TYPE_CHECKS = 5;
const MODULES = [100, 400];
const FEW_ENUMS = 10;
const MANY_ENUMS = 200;
/** A cost of enums times size would grow twentyfold from few enums to many. */
const MAX_GROWTH = 2;

const usualCompiler = join(testModules, 'typescript');
const olderCompiler = join(root, 'test/compilers/node_modules/typescript-5.9');
const tool = join(packageDirectory, 'dist/bin.js');

function timed<Result>(action: () => Result): [seconds: number, result: Result] {
  const start = performance.now();
  const result = action();
  return [(performance.now() - start) / 1000, result];
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Prints a project's row, and gives the cost of a run in type checks. */
function measure(name: string, cwd: string, compiler = usualCompiler): number {
  const tsc = join(compiler, 'bin/tsc');
  const rounds = Array.from({ length: ROUNDS }, () => {
    // Not `succeed`, because meriyah has errors of its own under this compiler.
    const [check] = timed(() => run(process.execPath, [tsc, '--noEmit'], cwd));
    const [migration, json] = timed(() => succeed(process.execPath, [tool, '--json'], cwd));
    return { check, migration, report: JSON.parse(json) as Report };
  });
  const { converted, left } = rounds[0]!.report;
  const ratio = median(rounds.map(({ check, migration }) => migration / check));
  const cells = [
    name,
    converted.length,
    converted.filter(({ form }) => form === 'mirror').length,
    left.length,
    `${median(rounds.map(({ check }) => check)).toFixed(1)} s`,
    `${median(rounds.map(({ migration }) => migration)).toFixed(1)} s`,
    ratio.toFixed(1),
  ];
  console.log(`| ${cells.join(' | ')} |`);
  if (ratio > MAX_TYPE_CHECKS) fail(`${name} costs more than ${MAX_TYPE_CHECKS} type checks.`);
  return ratio;
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const host = createProject();

function writeProject(folder: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files))
    host.write({ [`${folder}/${name}`]: content });
  return join(host.directory, folder);
}

const measureGenerated = (modules: number, enums: number): number =>
  measure(
    `${modules} modules, ${enums} enums`,
    writeProject(`generated-${modules}-${enums}`, generateProject(modules, enums)),
  );

/** The costliest kind of run: a second compiler is loaded, and the declarations are checked too. */
function measureLibrary(modules: number, enums: number): void {
  const directory = writeProject('library', generateProject(modules, enums, { declaration: true }));
  mkdirSync(join(directory, 'node_modules'));
  symlinkSync(olderCompiler, join(directory, 'node_modules/typescript'));
  measure('The last, on 5.9 with declarations', directory, olderCompiler);
}

try {
  host.installPacked();
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log('| Project | Converted | As mirror | Left | Type check | Run | Ratio |');
  console.log('| --- | --: | --: | --: | --: | --: | --: |');
  for (const name of ['meriyah', 'rxjs'] as const) measure(name, copyRealProject(name, host));
  for (const modules of MODULES) {
    const few = measureGenerated(modules, FEW_ENUMS);
    const many = measureGenerated(modules, MANY_ENUMS);
    if (many / few > MAX_GROWTH) fail(`With ${modules} modules the cost grows with the enums.`);
  }
  measureLibrary(Math.max(...MODULES), MANY_ENUMS);
} finally {
  host.remove();
}
