import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import type { DeclaredEnum, Obstacle, Place } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Outsider } from '../project/outsiders.js';
import { displayPath, isWithin } from '../project/paths.js';
import { sourceOrUndefined } from '../project/sources.js';
import type { Workspace } from '../project/workspace.js';
import { diskNameOf, isJavaScriptName } from '../script-names.js';
import { placeOf } from '../syntax.js';
import { UsageError } from '../usage-error.js';
import { enumDeclarationsIn, findEnums } from './find-enums.js';

/** An enum in the project's folder that its tsconfig does not include. */
export interface OutsideEnum {
  readonly name: string;
  readonly place: Place;
  readonly obstacle: Obstacle;
}

export interface Selection {
  readonly enums: readonly DeclaredEnum[];
  readonly outside: readonly OutsideEnum[];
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
): OutsideEnum[] {
  const source = sourceOrUndefined(read, fileName);
  if (!source?.code.includes('enum ') || isJavaScriptName(fileName)) return [];
  const file = ts.createSourceFile(source.moduleName, source.code, ts.ScriptTarget.Latest, true);
  const obstacle = obstacles.outsideProject(isIncluded ? displayPath(cwd, config.path) : undefined);
  return enumDeclarationsIn(file).map((node) => ({
    name: node.name.text,
    place: placeOf(node),
    obstacle,
  }));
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
      .flatMap(([, file]) => findEnums(file)),
    outside: workspace.outsiders
      .filter(({ fileName }) => isWithin(workspace.root, fileName) && isChosen(fileName))
      .flatMap((outsider) => findOutsideEnums(outsider, workspace, cwd)),
  };
}
