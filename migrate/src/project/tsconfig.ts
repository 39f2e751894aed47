import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { UsageError } from '../usage-error.js';
import { displayPath, isInNodeModules, isWithin } from './paths.js';

/** A tsconfig, and every project that it reaches through `references`. */
export interface Solution {
  readonly tsconfig: string;
  readonly configs: readonly ts.ParsedCommandLine[];
}

/** TypeScript 6 changed these defaults. A project on an older compiler is checked with its own. */
const DEFAULTS_BEFORE_6: ts.CompilerOptions = { strict: false, types: ['*'] };

function usesCompilerBefore6(directory: string): boolean {
  const manifest = ts.findConfigFile(
    directory,
    ts.sys.fileExists,
    'node_modules/typescript/package.json',
  );
  const version: unknown = manifest && ts.readConfigFile(manifest, ts.sys.readFile).config?.version;
  return typeof version === 'string' && Number.parseInt(version) < 6;
}

function readConfig(path: string, cwd: string): ts.ParsedCommandLine {
  const problems: ts.Diagnostic[] = [];
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (problem) => problems.push(problem),
  });
  if (config) problems.push(...ts.getConfigFileParsingDiagnostics(config));
  if (!config || problems.length > 0) {
    const details = ts.formatDiagnostics(problems, {
      getCurrentDirectory: () => cwd,
      getCanonicalFileName: (name) => name,
      getNewLine: () => '\n',
    });
    throw new UsageError(
      `Cannot use ${displayPath(cwd, path)}:\n${details}Fix it, or name another with --project.`,
    );
  }
  if (usesCompilerBefore6(dirname(path))) {
    for (const [name, value] of Object.entries(DEFAULTS_BEFORE_6)) config.options[name] ??= value;
  }
  // Without a type check there would be nothing to verify with.
  config.options.noCheck = false;
  return config;
}

function readSolution(path: string, cwd: string): Solution {
  const tsconfig = join(realpathSync(dirname(path)), basename(path));
  if (isInNodeModules(tsconfig)) {
    throw new UsageError(
      `${displayPath(cwd, tsconfig)} is in node_modules, where nothing is ever written. ` +
        'Run the command in your own project, or on a copy.',
    );
  }
  const paths = new Set([tsconfig]);
  const configs: ts.ParsedCommandLine[] = [];
  for (const next of paths) {
    const config = readConfig(next, cwd);
    if (config.fileNames.length > 0) configs.push(config);
    for (const reference of config.projectReferences ?? []) {
      paths.add(resolve(ts.resolveProjectReferencePath(reference)));
    }
  }
  if (configs.length === 0) {
    throw new UsageError(
      `${displayPath(cwd, tsconfig)} includes no files. Name the tsconfig that does with --project.`,
    );
  }
  return { tsconfig, configs };
}

function namedTsconfig(project: string, cwd: string): string {
  const named = resolve(cwd, project);
  const path =
    existsSync(named) && statSync(named).isDirectory() ? join(named, 'tsconfig.json') : named;
  if (existsSync(path)) return path;
  throw new UsageError(
    `${displayPath(cwd, path)} does not exist. Give --project a tsconfig, or a folder with one.`,
  );
}

const covers = ({ configs }: Solution, path: string): boolean =>
  configs.some(({ fileNames }) => fileNames.some((fileName) => isWithin(path, fileName)));

/**
 * The tsconfig that `project` names, or else the nearest one. The search starts from the working
 * directory before it starts from `firstPath`, because a wider project shows more of an enum's uses.
 */
export function findSolution(cwd: string, project?: string, firstPath?: string): Solution {
  if (project !== undefined) return readSolution(namedTsconfig(project, cwd), cwd);

  const aboveCwd = ts.findConfigFile(cwd, ts.sys.fileExists);
  const solution = aboveCwd === undefined ? undefined : readSolution(aboveCwd, cwd);
  if (solution && (firstPath === undefined || covers(solution, firstPath))) return solution;

  const abovePath = firstPath && ts.findConfigFile(firstPath, ts.sys.fileExists);
  if (abovePath) return readSolution(abovePath, cwd);
  if (solution) return solution;
  throw new UsageError(
    'There is no tsconfig.json in this folder or above it. ' +
      'Name one with --project, or create one with `npx tsc --init`.',
  );
}
