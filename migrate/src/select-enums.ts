import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { findEnums } from './analysis/find-enums.js';
import type { NativeEnum } from './model.js';
import { displayPath, isWithin } from './project/paths.js';
import type { Workspace } from './project/workspace.js';
import { UsageError } from './usage-error.js';

export function resolvePaths(cwd: string, paths: readonly string[]): string[] {
  return paths.map((path) => {
    if (existsSync(resolve(cwd, path))) return realpathSync(resolve(cwd, path));
    throw new UsageError(`${path} does not exist. Name a file or folder of the project.`);
  });
}

/** The enums under the paths, or all of the project's if there are none, by file and position. */
export function selectEnums(
  workspace: Workspace,
  paths: readonly string[],
  cwd: string,
): NativeEnum[] {
  const files = [...workspace.files].sort(([first], [second]) => (first < second ? -1 : 1));
  const selected = new Set(paths.length === 0 ? files : []);
  const realPaths = paths.length === 0 ? [] : files.map(([fileName]) => realpathSync(fileName));
  for (const path of paths) {
    const matches = files.filter((_, index) => isWithin(path, realPaths[index]!));
    if (matches.length === 0) {
      throw new UsageError(
        `${displayPath(cwd, path)} holds no source file of the project. ` +
          'Include it in the tsconfig, or name the tsconfig that does with --project.',
      );
    }
    for (const match of matches) selected.add(match);
  }
  return files.filter((entry) => selected.has(entry)).flatMap(([, file]) => findEnums(file));
}
