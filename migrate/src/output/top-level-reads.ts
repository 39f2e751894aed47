import ts from 'typescript';
import { keyReadBy } from '../analysis/escapes/bindings.js';
import type { NativeEnum, Place } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { hasModifier, lastNameOf, placeOf, walk } from '../syntax.js';

/** The statements that a bundler drops if nothing uses what they declare. */
const INITIALISING = [ts.isVariableStatement, ts.isClassDeclaration, ts.isExportAssignment];

/**
 * Gives the first place where a module's variable is initialised from a member. esbuild inlined that
 * of a native enum. It takes a property's read for an effect, and so keeps the enum whatever its mark.
 */
export function findTopLevelReads({
  files,
}: Workspace): (subject: NativeEnum) => Place | undefined {
  const reads: ts.AccessExpression[] = [];
  for (const { sourceFile, shipping } of files.values()) {
    for (const statement of shipping.needsPureMarks ? sourceFile.statements : []) {
      if (!INITIALISING.some((isKind) => isKind(statement))) continue;
      walk(statement, (node) => {
        if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
          reads.push(node);
        const isPerInstance =
          ts.isPropertyDeclaration(node) && !hasModifier(node, ts.SyntaxKind.StaticKeyword);
        return !ts.isFunctionLike(node) && !isPerInstance;
      });
    }
  }
  return ({ name, members }) => {
    const read = reads.find(
      (each) =>
        lastNameOf(each.expression)?.text === name &&
        members.some((member) => member.name === keyReadBy(each)),
    );
    return read && placeOf(read);
  };
}
