import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { createProject, root, succeed } from '../../../test/support/project.js';
import { planMigration, type MigrateOptions } from '../../src/migrate.js';
import type { Report } from '../../src/report.js';
import { beginWrite } from '../../src/write/write-changes.js';
import { compile } from './compile.js';

export type Files = Record<string, string | object>;

export const COMMAND = join(root, 'migrate/dist/bin.js');

export const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  skipLibCheck: true,
  rootDir: '.',
  outDir: 'out',
};

/** A template without its first line break and its common indentation. */
export function code(strings: TemplateStringsArray): string {
  const text = strings.join('').replace(/^\n/, '');
  const indent = /^ */.exec(text)![0];
  return text.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/ *$/, '');
}

/** One copy for each worker, so that its types are parsed once. It must lie in a node_modules. */
const LIBRARY = join(
  root,
  `node_modules/.cache/worker-${process.env.VITEST_POOL_ID}/node_modules/define-enum`,
);
for (const part of ['package.json', 'dist'])
  cpSync(join(root, part), join(LIBRARY, part), { recursive: true });

export function linkLibrary(directory: string) {
  mkdirSync(join(directory, 'node_modules'));
  symlinkSync(LIBRARY, join(directory, 'node_modules/define-enum'));
}

/** A project with the built library in it, which is removed when the test ends. */
export function createFixture(files: Files, compilerOptions: object = {}) {
  const project = createProject();
  const { directory } = project;
  onTestFinished(project.remove);
  // Reading these can be most of the time that Node takes to start, and no fixture uses the network.
  vi.stubEnv('NODE_EXTRA_CA_CERTS', undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  linkLibrary(directory);
  project.write({
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } },
    'globals.d.ts': 'declare const console: { log(...values: unknown[]): void };\n',
    ...files,
  });

  const fixture = {
    ...project,
    path: (name: string) => join(directory, name),
    read: (name: string) => readFileSync(join(directory, name), 'utf8'),
    /** Installs packages by linking to these folders. */
    link(packages: Record<string, string>, under = '') {
      for (const [name, folder] of Object.entries(packages)) {
        mkdirSync(dirname(fixture.path(`${under}node_modules/${name}`)), { recursive: true });
        symlinkSync(folder, fixture.path(`${under}node_modules/${name}`));
      }
    },
    /** Plans and writes with the functions that the command calls, and gives the report that it prints. */
    migrate(options: Partial<MigrateOptions> = {}): Report {
      const { report, changes } = planMigration({ cwd: directory, write: true, ...options });
      if (report.written) expect(beginWrite(changes).finish()).toEqual([]);
      return report;
    },

    /** Compiles the project, runs `main.ts`, and gives the errors and the output. */
    observe() {
      const errors = compile(join(directory, 'tsconfig.json'));
      return { errors, output: succeed(process.execPath, ['out/main.js'], directory) };
    },

    /** Migrates a project that compiles, and checks that it still does and prints the same. */
    migrateFaithfully(options: Partial<MigrateOptions> = {}): Report {
      const before = fixture.observe();
      expect(before.errors).toEqual([]);
      expect(before.output).not.toBe('');
      const report = fixture.migrate(options);
      if (report.written) expect(fixture.observe()).toEqual(before);
      return report;
    },
  };
  return fixture;
}

/** Each enum's form, or the code of the reason for leaving it. */
export const outcomes = ({ converted, left }: Report) =>
  Object.fromEntries([
    ...converted.map(({ name, form }) => [name, form]),
    ...left.map(({ name, code }) => [name, code]),
  ]);

/** Each place that blocks an enum, with its code. */
export const placesOf = ({ left }: Report) =>
  left.flatMap(({ places }) => places.map(({ file, line, code }) => `${file}:${line} ${code}`));
