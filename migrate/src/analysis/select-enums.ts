import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import type { DeclaredEnum, Obstacle } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Outsider } from '../project/outsiders.js';
import { displayPath, isWithin } from '../project/paths.js';
import type { Workspace } from '../project/workspace.js';
import { diskNameOf, isJavaScriptName } from '../script-names.js';
import { UsageError } from '../usage-error.js';
import { enumDeclarationsIn, readEnum } from './find-enums.js';

export interface Selection {
  readonly enums: readonly DeclaredEnum[];
  /** The enums in the project's folder that its tsconfig does not include. */
  readonly outside: readonly { readonly name: string; readonly obstacle: Obstacle }[];
}

export function resolvePaths(cwd: string, paths: readonly string[]): string[] {
  return paths.map((path) => {
    if (existsSync(resolve(cwd, path))) return realpathSync(resolve(cwd, path));
    throw new UsageError(`${path} does not exist. Name a file or folder of the project.`);
  });
}

function findOutsideEnums(
  { fileName, config, isIncluded }: Outsider,
  { read }: Workspace,
  cwd: string,
): Selection['outside'] {
  const source = read(fileName);
  if (!source?.code.includes('enum ') || isJavaScriptName(fileName)) return [];
  const file = ts.createSourceFile(source.moduleName, source.code, ts.ScriptTarget.Latest, true);
  const reason = obstacles.outsideProject(isIncluded ? displayPath(cwd, config.path) : undefined);
  return enumDeclarationsIn(file).map((node) => ({ name: node.name.text, obstacle: reason(node) }));
}

/** The enums under the paths, or all of the project's if there are none, by file and position. */
export function selectEnums(
  workspace: Workspace,
  paths: readonly string[],
  cwd: string,
): Selection {
  const files = [...workspace.files]
    .filter(([, { project }]) => !project.isNeighbour)
    .sort(([first], [second]) => (first < second ? -1 : 1));
  const realPaths = paths.length === 0 ? [] : files.map(([name]) => realpathSync(diskNameOf(name)));
  for (const path of paths) {
    if (realPaths.some((real) => isWithin(path, real))) continue;
    throw new UsageError(
      `${displayPath(cwd, path)} holds no source file of the project. ` +
        'Include it in the tsconfig, or name the tsconfig that does with --project.',
    );
  }
  const isChosen = (path: string): boolean =>
    paths.length === 0 || paths.some((chosen) => isWithin(chosen, path));
  return {
    enums: files
      .filter((_, index) => isChosen(realPaths[index] ?? ''))
      .flatMap(([, { sourceFile, checker }]) =>
        enumDeclarationsIn(sourceFile).map((node) => readEnum(node, checker)),
      ),
    outside: workspace.outsiders
      .filter(({ fileName }) => isWithin(workspace.root, fileName) && isChosen(fileName))
      .flatMap((outsider) => findOutsideEnums(outsider, workspace, cwd)),
  };
}
