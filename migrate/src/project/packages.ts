import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { findFolderWith, foldersUpFrom } from './paths.js';

type Dependencies = Readonly<Record<string, string>>;

/** The fields of a `package.json` that the tool reads. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly publishConfig?: unknown;
  readonly files?: unknown;
  readonly packageManager?: string;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly main?: unknown;
  readonly module?: unknown;
  readonly types?: unknown;
  readonly exports?: unknown;
  readonly workspaces?: unknown;
  readonly dependencies?: Dependencies;
  readonly devDependencies?: Dependencies;
  readonly peerDependencies?: Dependencies;
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional?: boolean }>>;
  readonly optionalDependencies?: Dependencies;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readPackage(folder: string): Package {
  const { config } = ts.readConfigFile(join(folder, 'package.json'), ts.sys.readFile);
  return { folder, manifest: config ?? {} };
}

/** The package that a folder belongs to and those above it, such as the root of its workspace, nearest first. */
export const packagesAround = (directory: string): Package[] =>
  foldersUpFrom(directory)
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage);

/** What is installed with a package, by name. */
export const shippedDependenciesOf = (manifest: Manifest): Dependencies => ({
  ...manifest.peerDependencies,
  ...manifest.optionalDependencies,
  ...manifest.dependencies,
});

/** The names of all that a manifest depends on. */
export const dependenciesOf = (manifest: Manifest): string[] =>
  Object.keys({ ...manifest.devDependencies, ...shippedDependenciesOf(manifest) });

const pathsIn = (field: unknown): string[] =>
  typeof field === 'string' ? [field] : Object.values(field ?? {}).flatMap(pathsIn);

/** Every path in a manifest's `main`, `exports` and the like. */
export const entryPathsOf = ({ main, module, types, exports }: Manifest): string[] =>
  pathsIn([main, module, types, exports]);

/** The installed copy of a package that code in a folder would load. */
export function findInstalled(name: string, directory: string): Package | undefined {
  const above = findFolderWith(`node_modules/${name}/package.json`, directory);
  return above === undefined ? undefined : readPackage(join(above, 'node_modules', name));
}

export const installedVersionOf = (name: string, importer: string): string | undefined =>
  findInstalled(name, dirname(importer))?.manifest.version;

/** `@scope/name` for `@scope/name/deep`. */
export const packageNameIn = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
