import { posix } from 'node:path';
import ts from 'typescript';
import { groupBy, memoize } from '../collections.js';
import { diskNameOf } from '../script-names.js';
import { readConfig, type Config } from './config.js';
import { isWithin } from './paths.js';
import type { Repository } from './repository.js';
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
export function findOtherConfigs(
  { root, fileNames }: Repository,
  own: readonly Config[],
): Config[] {
  const configs = fileNames
    .filter((path) => TSCONFIG.test(path) && own.every((config) => config.path !== path))
    .map((path) => readConfig(path, root))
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
  const host = { ...ts.sys, fileExists: existenceCheck(ts, view.read) };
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

interface Surroundings {
  readonly repository: Repository;
  readonly own: readonly Config[];
  readonly others: readonly Config[];
  /** The project's own files, by their names on disk. */
  readonly inside: ReadonlySet<string>;
}

/** Reads the imports of every file around the project, which costs far less than parsing them. */
export function findOutsiders(
  { repository, own, others, inside }: Surroundings,
  view: FileView,
): Outsider[] {
  const { read, builds } = view;
  const nearestFirst = [...own, ...others].sort(
    (first, second) => posix.dirname(second.path).length - posix.dirname(first.path).length,
  );
  const includers = groupBy(
    nearestFirst.flatMap((config) => config.fileNames.map((fileName) => ({ fileName, config }))),
    ({ fileName }) => fileName,
  );
  const resolve = createLooseResolver(view);
  const all = new Set([...repository.fileNames, ...includers.keys()]);

  return [...all]
    .filter((name) => SOURCE_FILE.test(name) && !inside.has(name))
    .filter((name) => !builds.isBuilt(name) && !isEmittedInPlace(name, all))
    .flatMap((fileName) => {
      const source = read(fileName);
      const includer = includers.get(fileName)?.[0]?.config;
      const config =
        includer ??
        nearestFirst.find(({ path }) => isWithin(posix.dirname(path), fileName)) ??
        own[0];
      if (!source || !config) return [];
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
