import ts from 'typescript';
import type { DeclaredEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { placeOf } from '../syntax.js';
import { checkDeclaration } from './check-declaration.js';
import type { Finding } from './finding.js';
import { checkVueMacros } from './frameworks/vue-macros.js';
import { findSharedScripts, runsWithoutModules } from './script-globals.js';
import { isInternal } from './visibility.js';
import type { FindProtection } from './write-protection.js';

/** What in each enum's declaration, and in its own file, rules a form out. */
export function checkHomes(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  protectionOf: FindProtection,
): Finding[] {
  const sharedScripts = findSharedScripts(workspace, enums);
  return enums.flatMap((subject) => {
    const { declaration } = subject;
    const file = workspace.fileOf(declaration);
    const { sourceFile, component, hasLibrary, shipping, options } = file;
    const stripped =
      options.stripInternal && file.hasDeclarations && declaration.members.find(isInternal);
    const protection = protectionOf(file);
    const sharedAt = runsWithoutModules(file)
      ? declaration
      : sharedScripts.get(sourceFile.fileName);
    return [
      protection && obstacles.protectedFile(placeOf(declaration), protection),
      ...checkDeclaration(subject, file),
      !protection && (!hasLibrary || shipping.lacksLibrary) && obstacles.libraryMissing(file),
      component?.framework === 'astro' && obstacles.inAstro(),
      !ts.isExternalModule(sourceFile) && sharedAt && obstacles.globalScript(sharedAt),
      stripped && obstacles.strippedMember(stripped),
      ...checkVueMacros(subject, file),
    ].flatMap((obstacle) => (obstacle ? { subject, obstacle } : []));
  });
}
