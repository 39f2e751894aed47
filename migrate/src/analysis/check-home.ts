import ts from 'typescript';
import { distinct } from '../collections.js';
import { FORMS, LIBRARY_FORMS, type DeclaredEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { resolveName } from '../symbols.js';
import { fileNameOf, namesDeclaredBy, nodesIn, triviaOf } from '../syntax.js';
import { checkDeclaration } from './check-declaration.js';
import type { Finding } from './finding.js';
import { checkVueMacros } from './frameworks/vue.js';
import { isExported } from './visibility.js';

/** Whether `stripInternal` would remove the node. The compiler checks every comment above it. */
const isInternal = (node: ts.Node): boolean => triviaOf(node).includes('@internal');

/**
 * Finds a name that a member reads, but that is imported below the enum. Such code works only while
 * the compiler inlines the value.
 */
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

/**
 * Finds the scripts that declare an enum and also declare a global that another file uses. Gives
 * one such use for each script.
 */
function findSharedScripts(
  { files }: Workspace,
  enums: readonly DeclaredEnum[],
): Map<string, ts.Node> {
  const homeFiles = distinct(enums.map(({ declaration }) => declaration.getSourceFile()));
  const scripts = homeFiles.filter((file) => !ts.isExternalModule(file));
  const globals = new Set(scripts.flatMap(({ statements }) => statements.flatMap(namesDeclaredBy)));
  const shared = new Map<string, ts.Node>();
  for (const { sourceFile, checker } of globals.size > 0 ? files.values() : []) {
    for (const name of nodesIn(sourceFile, ts.isIdentifier).filter(({ text }) =>
      globals.has(text),
    )) {
      const homes = (resolveName(name, checker)?.declarations ?? []).map(fileNameOf);
      if (homes.every((home) => home === sourceFile.fileName)) continue;
      for (const home of homes) if (!shared.has(home)) shared.set(home, name);
    }
  }
  return shared;
}

/** Finds the obstacles in each enum's declaration and in its own file. */
export function checkHomes(workspace: Workspace, enums: readonly DeclaredEnum[]): Finding[] {
  const sharedScripts = findSharedScripts(workspace, enums);
  return enums.flatMap((subject) => {
    const { declaration } = subject;
    const file = workspace.fileOf(declaration);
    const { sourceFile, component, hasLibrary, shipping, options, protection } = file;
    const stripped =
      options.stripInternal && file.hasDeclarations && declaration.members.find(isInternal);
    const lateImport = findLateImport(subject, file.checker);
    const hasNoModules = options.outFile || options.module === ts.ModuleKind.None;
    const sharedAt = hasNoModules ? declaration : sharedScripts.get(sourceFile.fileName);
    const found = [
      protection && obstacles.protectedFile(protection)(),
      ...checkDeclaration(subject, file),
      !protection && (!hasLibrary || shipping.lacksLibrary) && obstacles.libraryMissing(file)(),
      component?.framework === 'astro' &&
        obstacles.inAstro(declaration, isExported(declaration) ? FORMS : LIBRARY_FORMS),
      !ts.isExternalModule(sourceFile) && sharedAt && obstacles.globalScript(sharedAt),
      stripped && obstacles.needsMirror('stripInternal would not take out the member', stripped),
    ];
    const cure = { trait: 'reads no other module' } as const;
    return [
      ...found.flatMap((obstacle) => (obstacle ? { subject, obstacle } : [])),
      ...(lateImport ? [{ subject, obstacle: obstacles.importedLater(lateImport), cure }] : []),
      ...checkVueMacros(subject, file),
    ];
  });
}
