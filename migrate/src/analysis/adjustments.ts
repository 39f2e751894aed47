import ts from 'typescript';
import type { Adjustment, NativeEnum } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { angularSettingsOf } from './templates/find-templates.js';
import type { FindProtection } from './write-protection.js';

/** A row of a table is not state, and widening every row would bury the change. */
const isInTable = (node: ts.Node): boolean =>
  !!ts.findAncestor(
    node,
    (outer) => ts.isObjectLiteralExpression(outer) && ts.isArrayLiteralExpression(outer.parent),
  );

/** No error would show that a template needs the native type, so what it can see keeps it. */
function isSeenByTemplate(
  { node }: Adjustment,
  subject: NativeEnum,
  { fileOf }: Workspace,
): boolean {
  const { component, checker } = fileOf(node);
  const owner = ts.findAncestor(node, ts.isClassLike);
  const isNearOne =
    subject.traits.has('named in a template') ||
    !!component ||
    !!(owner && angularSettingsOf(owner, checker));
  const isLocal = !!ts.findAncestor(
    node,
    (outer) =>
      ts.isExpressionStatement(outer) ||
      (ts.isVariableStatement(outer) && ts.isBlock(outer.parent)),
  );
  return isNearOne && !isLocal && !isInTable(node);
}

/** Makes the adjustments that need no trial, and drops those in files that are never written. */
export function applyEagerAdjustments(
  subject: NativeEnum,
  workspace: Workspace,
  protectionOf: FindProtection,
): void {
  for (const adjustment of subject.adjustments.splice(0)) {
    if (protectionOf(workspace.fileOf(adjustment.node))) continue;
    if (adjustment.isEager || isSeenByTemplate(adjustment, subject, workspace)) {
      const rewrite = adjustment.rewrite();
      if (rewrite) subject.rewrites.push(rewrite);
    } else {
      subject.adjustments.push(adjustment);
    }
  }
}
