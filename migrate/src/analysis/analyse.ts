import { ts } from 'ts-morph';
import type { NativeEnum, Obstacle } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { findProtections } from '../project/write-protection.js';
import { changesItsLine } from '../rewrite/rewrite-use.js';
import { checkDeclaration } from './check-declaration.js';
import { collectUses, indexEnums } from './collect-uses.js';
import { findMentions } from './find-mentions.js';
import { checkLoadOrder } from './load-order.js';
import { findSharedScripts, globalNamesOf, runsWithoutModules } from './script-globals.js';

/**
 * Gives each enum its uses, and an obstacle if a conversion would behave differently or could not
 * be written. Returns the files in an import cycle, where what an enum reads may not be there yet.
 */
export function analyse(workspace: Workspace, enums: readonly NativeEnum[]): ReadonlySet<string> {
  const homes = new Set(enums.map(({ declaration }) => declaration.getSourceFile()));
  const names = [...enums.map(({ name }) => name), ...[...homes].flatMap(globalNamesOf)];
  const mentions = findMentions(workspace, names);
  const sharedScripts = findSharedScripts(mentions);
  const protection = findProtections(workspace);

  function checkWritable(node: ts.Node): Obstacle | undefined {
    const found = protection(workspace.fileOf(node));
    return found && obstacles.protectedFile(node, found);
  }

  function checkFile({ declaration }: NativeEnum, file: ProjectFile): Obstacle | undefined {
    if (!workspace.canImportLibrary(file)) return obstacles.libraryMissing();
    if (ts.isExternalModule(file.sourceFile)) return undefined;
    const cause = runsWithoutModules(file)
      ? declaration
      : sharedScripts.get(file.sourceFile.fileName);
    return cause && obstacles.globalScript(cause);
  }

  for (const subject of enums) {
    const file = workspace.fileOf(subject.declaration);
    subject.obstacle =
      checkWritable(subject.declaration) ??
      checkDeclaration(subject, file) ??
      checkFile(subject, file);
  }
  collectUses(workspace, mentions, indexEnums(enums));
  for (const subject of enums) {
    for (const use of subject.uses) {
      if (changesItsLine(use, subject)) subject.obstacle ??= checkWritable(use.node);
    }
  }
  return checkLoadOrder(
    workspace,
    enums.filter(({ obstacle }) => !obstacle),
  );
}
