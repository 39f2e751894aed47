import { join } from 'node:path';
import ts from 'typescript';
import { findFolderWith } from './paths.js';

/** The fields of a `package.json` that the tool reads. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly main?: unknown;
  readonly module?: unknown;
  readonly types?: unknown;
  readonly exports?: unknown;
  readonly workspaces?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readPackage(folder: string): Package {
  const { config } = ts.readConfigFile(join(folder, 'package.json'), ts.sys.readFile);
  return { folder, manifest: config ?? {} };
}

/** The package that a folder belongs to. */
export function packageAround(directory: string): Package | undefined {
  const folder = findFolderWith('package.json', directory);
  return folder === undefined ? undefined : readPackage(folder);
}

/** The installed copy of a package that code in a folder would load. */
export function findInstalled(name: string, directory: string): Package | undefined {
  const above = findFolderWith(`node_modules/${name}/package.json`, directory);
  return above === undefined ? undefined : readPackage(join(above, 'node_modules', name));
}

/** `@scope/name` for `@scope/name/deep`. */
export const packageNameIn = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
