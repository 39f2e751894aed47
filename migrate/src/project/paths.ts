import { isAbsolute, relative, sep } from 'node:path';

/** Whether `path` is `directory` or lies under it. */
export function isWithin(directory: string, path: string): boolean {
  const route = relative(directory, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

export const isInNodeModules = (path: string): boolean =>
  path.split(/[\\/]/).includes('node_modules');

/** A path as reports show it: from the working directory, with forward slashes. */
export const displayPath = (cwd: string, path: string): string =>
  relative(cwd, path).replaceAll(sep, '/') || '.';
