import ts from 'typescript';
import { angularSettingsOf } from '../analysis/uses/angular-instances.js';
import type { Adjustment, Trait } from '../model.js';
import type { Workspace } from '../project/workspace.js';

/** A row of a table is not state, and widening every row would bury the change. */
const isInTable = (node: ts.Node): boolean =>
  !!ts.findAncestor(
    node,
    (outer) => ts.isObjectLiteralExpression(outer) && ts.isArrayLiteralExpression(outer.parent),
  );

/** Whether the value that a member is part of has its type written out, so that a template sees that. */
function hasWrittenType({ parent }: ts.Node): boolean {
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isAssertionExpression(parent)
  )
    return !!parent.type && !ts.isConstTypeReference(parent.type);
  if (ts.isCallOrNewExpression(parent) && parent.typeArguments) return true;
  if (ts.isFunctionLike(parent) && parent.type) return true;
  return !ts.isSourceFile(parent) && hasWrittenType(parent);
}

/** No error would show that a template needs the native type, so what it can see keeps it. */
export function needsNoTrial(
  { node, isEager }: Adjustment,
  traits: ReadonlySet<Trait>,
  { fileOf }: Workspace,
): boolean {
  if (isEager) return true;
  const { component, checker } = fileOf(node);
  const owner = ts.findAncestor(node, ts.isClassLike);
  const isNearTemplate =
    traits.has('named in a template') ||
    !!component ||
    !!(owner && angularSettingsOf(owner, checker));
  const isLocal = !!ts.findAncestor(
    node,
    (outer) =>
      ts.isExpressionStatement(outer) ||
      (ts.isVariableStatement(outer) && ts.isBlock(outer.parent)),
  );
  return isNearTemplate && !isLocal && !isInTable(node) && !hasWrittenType(node);
}
