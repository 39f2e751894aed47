import ts from 'typescript';
import { holdsOnlyTypes } from '../analysis/check-declaration.js';
import { codeOf } from '../project/sources.js';
import type { Workspace } from '../project/workspace.js';
import type { Remaining } from '../report.js';
import { diskNameOf } from '../script-names.js';
import { hasFlag, walk } from '../syntax.js';
import type { Change } from '../write/write-changes.js';

/** All the syntax that `erasableSyntaxOnly` refuses. A test holds the counts to the compiler's. */
const NOT_ERASABLE: Record<keyof Remaining, (node: ts.Node) => boolean> = {
  enums: ts.isEnumDeclaration,
  parameterProperties: (node) => ts.isParameterPropertyDeclaration(node, node.parent),
  namespaces: (node) => ts.isModuleDeclaration(node) && !holdsOnlyTypes(node),
  importAssignments: ts.isImportEqualsDeclaration,
  exportAssignments: (node) => ts.isExportAssignment(node) && !!node.isExportEquals,
  angleBracketAssertions: ts.isTypeAssertionExpression,
};

/** Counts what is not erasable in the project's own files, as they are after the changes. */
export function countRemaining({ files }: Workspace, changes: readonly Change[]): Remaining {
  const texts = new Map(changes.map(({ fileName, text }) => [fileName, text]));
  const kinds = Object.entries(NOT_ERASABLE);
  const counts = Object.fromEntries(kinds.map(([kind]) => [kind, 0]));
  for (const [name, { sourceFile, project }] of files) {
    if (project.isNeighbour || sourceFile.isDeclarationFile) continue;
    const text = texts.get(diskNameOf(name));
    const tree = text
      ? ts.createSourceFile(name, codeOf(name, text), ts.ScriptTarget.Latest, true)
      : sourceFile;
    walk(tree, (node) => {
      if (hasFlag(node, ts.ModifierFlags.Ambient)) return false;
      for (const [kind, isKind] of kinds) if (isKind(node)) counts[kind]!++;
      return true;
    });
  }
  return counts as unknown as Remaining;
}
