import { posix } from 'node:path';
import { distinct } from '../collections.js';
import { isDeclarationName } from '../script-names.js';
import type { Config } from './config.js';
import { entryPathsOf, packagesAround, type Package } from './packages.js';
import { commonFolder, withSlashes } from './paths.js';

/**
 * The build output of a project's sources. Other code often imports the output and not the sources.
 */
export interface Builds {
  /** The source that a built file comes from, whether or not it has been built yet. */
  readonly sourceOf: (path: string) => string | undefined;
  readonly isBuilt: (path: string) => boolean;
  /** The project's own packages, by name. */
  readonly packages: ReadonlyMap<string, Package>;
}

interface Layout {
  readonly outputFolders: readonly string[];
  readonly sourceFolders: readonly string[];
  readonly sources: ReadonlySet<string>;
}

const BUILT_EXTENSION = /(\.d\.[cm]?ts|\.[cm]?jsx?)$/;
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts'];

function findSource(path: string, layout: Layout): string | undefined {
  if (!BUILT_EXTENSION.test(path) || layout.sources.has(path)) return undefined;
  return layout.outputFolders
    .filter((folder) => path.startsWith(`${folder}/`))
    .map((folder) => path.slice(folder.length).replace(BUILT_EXTENSION, ''))
    .flatMap((route) => layout.sourceFolders.map((folder) => folder + route))
    .flatMap((stem) => SOURCE_EXTENSIONS.map((extension) => stem + extension))
    .find((name) => layout.sources.has(name));
}

/** No tsconfig names a bundler's output. It is found from the manifest, where `dist/index.js` matches `src/index.ts`. */
function bundleFolders(owner: Package, layout: Omit<Layout, 'outputFolders'>): string[] {
  const home = withSlashes(owner.folder);
  return entryPathsOf(owner.manifest).flatMap((entry) => {
    const path = posix.join(home, entry);
    const steps = posix.relative(home, posix.dirname(path)).split('/').filter(Boolean);
    return steps
      .map((_, index) => posix.join(home, ...steps.slice(0, index + 1)))
      .filter((folder) => findSource(path, { ...layout, outputFolders: [folder] }));
  });
}

function layoutOf({ path, options, fileNames }: Config, sources: ReadonlySet<string>): Layout {
  const home = posix.dirname(path);
  const emitted = fileNames.filter((name) => !isDeclarationName(name));
  const sourceFolders = [options.rootDir ?? commonFolder(emitted), home, `${home}/src`];
  const [owner] = packagesAround(home);
  const named = [
    ...[options.outDir, options.declarationDir].filter((folder) => folder !== undefined),
    ...(owner ? bundleFolders(owner, { sourceFolders, sources }) : []),
  ];
  const holdsSources = (folder: string): boolean =>
    emitted.some((name) => /\.[cm]?tsx?$/.test(name) && name.startsWith(`${folder}/`));
  const outputFolders = named.filter((folder) => !holdsSources(folder));
  return { outputFolders, sourceFolders, sources };
}

/** `own` are the project's tsconfigs, and `others` the rest of the repository's. */
export function findBuilds(own: readonly Config[], others: readonly Config[]): Builds {
  const sources = new Set(own.flatMap(({ fileNames }) => fileNames));
  const layouts = [...own, ...others].map((config) => layoutOf(config, sources));
  const folders = distinct(layouts.flatMap(({ outputFolders }) => outputFolders));
  const packages = own.flatMap(({ path }) => packagesAround(posix.dirname(path))[0] ?? []);
  return {
    sourceOf: (path) => layouts.map((layout) => findSource(path, layout)).find(Boolean),
    isBuilt: (path) => folders.some((folder) => path.startsWith(`${folder}/`)),
    packages: new Map(
      packages.flatMap((each) => (each.manifest.name ? [[each.manifest.name, each]] : [])),
    ),
  };
}
