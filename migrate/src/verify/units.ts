import type { NativeEnum } from '../model.js';
import { emitsDeclarations } from '../project/compilation.js';
import type { Project, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { fileNameOf } from '../syntax.js';
import { hasDeclarations } from './emitted-declarations.js';
import type { Unit } from './trial.js';

/**
 * What to check, in two stages. The sources come first. Once they compile, their emitted
 * declarations are checked. A neighbouring project checks its own files, and any of the main
 * project's files that would change.
 */
export function unitsToCheck(
  { files }: Workspace,
  projects: readonly Project[],
  enums: readonly NativeEnum[],
): Unit[][] {
  const changed = new Set(
    enums.flatMap(({ declaration, rewrites, move }) => [
      fileNameOf(declaration),
      ...(move?.specifiers ?? []).map(fileNameOf),
      ...rewrites.map(({ moduleName }) => moduleName),
    ]),
  );
  // With --allow-unchecked the user will correct these files, so their errors must not leave the enum.
  const excused = new Set(
    enums.flatMap(({ unchecked }) => unchecked.map(({ at }) => at?.fileName)),
  );

  function isChecked({ project, sourceFile, part }: Unit): boolean {
    if (part === 'declarations')
      return emitsDeclarations(project.config.options) && hasDeclarations(sourceFile);
    const { fileName } = sourceFile;
    const file = files.get(fileName);
    if (file?.component && !file.isTyped) return false;
    if (!project.isNeighbour || changed.has(fileName)) return true;
    return file?.project === project && !excused.has(diskNameOf(fileName));
  }
  return (['source', 'declarations'] as const).map((part) =>
    projects
      .flatMap((project) =>
        project.sourceFiles.map((sourceFile) => ({ project, sourceFile, part })),
      )
      .filter(isChecked),
  );
}
