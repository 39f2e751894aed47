import { posix } from 'node:path';
import ts from 'typescript';
import { groupBy, memoize } from '../collections.js';
import { diskNameOf } from '../script-names.js';
import { readConfig, type Config } from './config.js';
import { isWithin } from './paths.js';
import { createResolver, existenceCheck, type FileView } from './resolver.js';

/** A source file of the repository that is not in the project. */
export interface Outsider {
  readonly fileName: string;
  /** The tsconfig that includes it, or else the nearest one. */
  readonly config: Config;
  readonly isIncluded: boolean;
  /** The files that it imports. */
  readonly imports: readonly string[];
}

const TSCONFIG = /\/[jt]sconfig([.-][^/]*)?\.json$/;
const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

/** The repository's other tsconfigs, except broken ones and those that only serve as a base. */
export function findOtherConfigs(paths: string[], own: readonly Config[], cwd: string): Config[] {
  const configs = paths
    .filter((path) => TSCONFIG.test(path) && own.every((config) => config.path !== path))
    .map((path) => readConfig(path, cwd))
    .filter((config) => 'judge' in config);
  const bases = new Set([...own, ...configs].flatMap((config) => config.bases));
  return configs.filter(
    ({ path, listsFiles }) => listsFiles || !bases.has(path) || path.endsWith('/tsconfig.json'),
  );
}

/** Settings for files in no tsconfig: the nearest one's, with JavaScript and lenient resolution. */
export const looseOptions = (options: ts.CompilerOptions): ts.CompilerOptions => ({
  ...options,
  allowJs: true,
  checkJs: false,
  allowImportingTsExtensions: true,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: options.jsx ?? ts.JsxEmit.Preserve,
  noEmit: true,
  declaration: false,
  composite: false,
  isolatedDeclarations: false,
});

/** Gives the file that a specifier leads to under those settings. */
export function createLooseResolver(
  view: FileView,
): (specifier: string, importer: string, options: ts.CompilerOptions) => string | undefined {
  const host = { ...ts.sys, fileExists: existenceCheck(view) };
  const resolverOf = memoize((options: ts.CompilerOptions) =>
    createResolver(ts, looseOptions(options), view),
  );
  return (specifier, importer, options) =>
    resolverOf(options)({ specifier, importer }, host)?.resolvedFileName;
}

/** JavaScript and declarations that the compiler emitted beside their source. */
const isEmittedInPlace = (fileName: string, all: ReadonlySet<string>): boolean =>
  ['.$1ts', '.$1tsx'].some((extension) => {
    const source = fileName.replace(/\.(?:d\.)?([cm]?)(?:jsx?|(?<=\.d\.[cm]?)ts)$/, extension);
    return source !== fileName && all.has(source);
  });

/**
 * Reads the imports of every file around the project, which costs far less than parsing them. The
 * project's own tsconfigs come first in `configs`, and `inside` has its files' names on disk.
 */
export function findOutsiders(
  repository: readonly string[],
  configs: readonly Config[],
  inside: ReadonlySet<string>,
  view: FileView,
): Outsider[] {
  const { read, builds } = view;
  const nearestFirst = configs.toSorted(
    (first, second) => posix.dirname(second.path).length - posix.dirname(first.path).length,
  );
  const includedBy = memoize((config: Config) => new Set(config.fileNames));
  const resolve = createLooseResolver(view);
  const all = new Set([...repository, ...nearestFirst.flatMap(({ fileNames }) => fileNames)]);

  return [...all]
    .filter((name) => SOURCE_FILE.test(name) && !inside.has(name))
    .filter((name) => !builds.isBuilt(name) && !isEmittedInPlace(name, all))
    .flatMap((fileName) => {
      const source = read(fileName);
      const includer = nearestFirst.find((config) => includedBy(config).has(fileName));
      const config =
        includer ??
        nearestFirst.find(({ path }) => isWithin(posix.dirname(path), fileName)) ??
        configs[0]!;
      if (!source) return [];
      const imports = ts
        .preProcessFile(source.code, true, true)
        .importedFiles.flatMap((each) => resolve(each.fileName, fileName, config.options) ?? []);
      return [{ fileName, config, isIncluded: !!includer, imports: imports.map(diskNameOf) }];
    });
}

/** The outsiders that import one of these files, directly or through each other. */
export function importersOf(
  fileNames: Iterable<string>,
  outsiders: readonly Outsider[],
): Outsider[] {
  const byTarget = groupBy(
    outsiders.flatMap(({ fileName, imports }) => imports.map((target) => ({ fileName, target }))),
    ({ target }) => target,
  );
  const reached = new Set(fileNames);
  for (const fileName of reached) {
    for (const importer of byTarget.get(fileName) ?? []) reached.add(importer.fileName);
  }
  return outsiders.filter(({ fileName }) => reached.has(fileName));
}
