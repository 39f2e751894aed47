import ts from 'typescript';
import { angularSettingsOf } from '../analysis/uses/angular-instances.js';
import type { Adjustment, Trait } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { isSlot } from '../syntax.js';

/** A row of a table is not state, and widening every row would bury the change. */
const isInTable = (node: ts.Node): boolean =>
  !!ts.findAncestor(
    node,
    (outer) => ts.isObjectLiteralExpression(outer) && ts.isArrayLiteralExpression(outer.parent),
  );

/** Whether a member is part of a value whose type is written out already. */
function hasWrittenType({ parent }: ts.Node): boolean {
  if ((isSlot(parent) && !ts.isParameter(parent)) || ts.isAssertionExpression(parent))
    return !!parent.type && !ts.isConstTypeReference(parent.type);
  if (ts.isCallOrNewExpression(parent) && parent.typeArguments) return true;
  if (ts.isFunctionLike(parent) && parent.type) return true;
  return !ts.isSourceFile(parent) && hasWrittenType(parent);
}

/**
 * Whether to add an annotation without a trial. Templates are not type-checked, so anything that a
 * template can see must keep its native type.
 */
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
