import type { Adjustment, DeclaredEnum, Rewrite } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { assertType } from './assert-type.js';
import { rewriteAt } from './finding.js';
import { widen } from './widening.js';

/** What an adjustment writes, if its place needs anything. It asks for types, so it is worked out late. */
export function rewriteFor(
  { kind, node }: Adjustment,
  subject: DeclaredEnum,
  { fileOf }: Workspace,
): Rewrite | undefined {
  const file = fileOf(node);
  if (kind === 'member') return widen(node, { subject, file });
  const type = file.options.noUncheckedIndexedAccess ? 'string | undefined' : 'string';
  return rewriteAt(node, assertType(node, type));
}
