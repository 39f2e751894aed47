import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Whether `path` is `directory` or lies under it. */
export function isWithin(directory: string, path: string): boolean {
  const route = relative(directory, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The deepest folder that holds all of these files. */
export function commonFolder(fileNames: readonly string[]): string {
  const folders = foldersUpFrom(dirname(fileNames[0] ?? '/'));
  return folders.find((folder) => fileNames.every((name) => isWithin(folder, name))) ?? '/';
}

export const isInNodeModules = (path: string): boolean =>
  path.split(/[\\/]/).includes('node_modules');

/** A path as the compiler spells it. */
export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** A path as reports show it: from the working directory, with forward slashes. */
export const displayPath = (cwd: string, path: string): string =>
  withSlashes(relative(cwd, path)) || '.';

/** A folder and every folder above it, nearest first. */
export function foldersUpFrom(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...foldersUpFrom(parent)];
}

/** The nearest folder, from `directory` upwards, that holds `name`. */
export const findFolderWith = (name: string, directory: string): string | undefined =>
  foldersUpFrom(directory).find((folder) => existsSync(join(folder, name)));

/** The sorted names in a folder. Gives none if it cannot be read, as may happen far above the project. */
export function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
