import ts from 'typescript';
import type { DeclaredEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { placeOf } from '../syntax.js';
import { checkDeclaration } from './check-declaration.js';
import type { Finding } from './finding.js';
import { checkVueMacros } from './frameworks/vue-macros.js';
import { findSharedScripts, runsWithoutModules } from './script-globals.js';
import { isExported, isInternal } from './visibility.js';
import type { FindProtection } from './write-protection.js';

/** A name that a member reads from an import below the enum. The compiler inlined it, and an object would not. */
function findLateImport(
  { declaration, members }: DeclaredEnum,
  checker: ts.TypeChecker,
): ts.Node | undefined {
  const names = members.flatMap(({ inputs }) =>
    inputs.map(({ node }) => node.getFirstToken() ?? node),
  );
  return names.find((name) => {
    const origin = checker.getSymbolAtLocation(name)?.declarations?.[0];
    return (ts.findAncestor(origin, ts.isImportDeclaration)?.pos ?? 0) >= declaration.end;
  });
}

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
    const lateImport = findLateImport(subject, file.checker);
    const sharedAt = runsWithoutModules(file)
      ? declaration
      : sharedScripts.get(sourceFile.fileName);
    const found = [
      protection && obstacles.protectedFile(placeOf(declaration), protection),
      ...checkDeclaration(subject, file),
      !protection && (!hasLibrary || shipping.lacksLibrary) && obstacles.libraryMissing(file),
      component?.framework === 'astro' && obstacles.inAstro(isExported(declaration)),
      !ts.isExternalModule(sourceFile) && sharedAt && obstacles.globalScript(sharedAt),
      stripped && obstacles.strippedMember(stripped),
    ];
    const cure = { trait: 'reads no other module' } as const;
    return [
      ...found.flatMap((obstacle) => (obstacle ? { subject, obstacle } : [])),
      ...(lateImport ? [{ subject, obstacle: obstacles.importedLater(lateImport), cure }] : []),
      ...checkVueMacros(subject, file),
    ];
  });
}
