import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { UsageError } from '../usage-error.js';
import { readConfig, type Config } from './config.js';
import { PLUG_AND_PLAY, usesPlugAndPlay } from './library.js';
import { displayPath, isInNodeModules, isWithin } from './paths.js';

/** A tsconfig, and every project that it reaches through `references`. */
export interface Solution {
  readonly tsconfig: string;
  readonly configs: readonly Config[];
}

function requireConfig(path: string, cwd: string): Config {
  const config = readConfig(path, cwd);
  if (!('problems' in config)) return config;
  // Under Plug'n'Play, a tsconfig that extends one from a package cannot be read, but is not broken.
  if (usesPlugAndPlay(dirname(path))) throw new UsageError(`${config.problems}${PLUG_AND_PLAY}`);
  throw new UsageError(
    `Cannot use ${displayPath(cwd, path)}:\n${config.problems}Fix it, or name another with --project.`,
  );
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
  const configs: Config[] = [];
  for (const next of paths) {
    const config = requireConfig(next, cwd);
    if (config.fileNames.length > 0) configs.push(config);
    for (const reference of config.references) {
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
  const path = ts.sys.directoryExists(named) ? join(named, 'tsconfig.json') : named;
  if (existsSync(path)) return path;
  throw new UsageError(
    `${displayPath(cwd, path)} does not exist. Give --project a tsconfig, or a folder with one.`,
  );
}

const covers = ({ configs }: Solution, path: string): boolean =>
  configs.some(({ fileNames }) => fileNames.some((fileName) => isWithin(path, fileName)));

/**
 * The tsconfig that `project` names, or else the nearest one. It searches from the working
 * directory first and from `firstPath` second, because a wider project shows more of an enum's
 * uses.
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
