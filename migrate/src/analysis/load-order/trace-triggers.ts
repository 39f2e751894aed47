import ts from 'typescript';
import { contains, hasFlag, isAccess } from '../../syntax.js';

/** A statement that may, when it runs, evaluate `use`. */
export interface Trigger {
  readonly statement: ts.Node;
  readonly use: ts.Node;
}

/** What must still happen to the enclosing code before the use in it is evaluated. */
type Awaits = 'nothing' | 'call' | 'read';

const isInvocation = (node: ts.Node): boolean =>
  ts.isCallLikeExpression(node) ||
  ts.isJsxElement(node) ||
  // These call an iterator, or `toString`.
  ts.isSpreadElement(node) ||
  ts.isTemplateSpan(node);

const holdsCode = (node: ts.Node): boolean =>
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isExportAssignment(node) ||
  (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name));

function stepOut(child: ts.Node, awaits: Awaits): Awaits {
  const { parent } = child;
  const runsWithItsClass = ts.isDecorator(child) || ts.isComputedPropertyName(child);
  if (runsWithItsClass) return 'nothing';
  if (ts.isGetAccessor(parent)) return 'read';
  if (ts.isFunctionLike(parent)) return 'call';
  if (ts.isPropertyDeclaration(parent))
    return hasFlag(parent, ts.ModifierFlags.Static) ? awaits : 'call';
  const isRead = isAccess(parent) || ts.isSpreadAssignment(parent);
  // A callback counts as called, because there is no telling when its receiver calls it.
  return isInvocation(parent) || (isRead && awaits === 'read') ? 'nothing' : awaits;
}

/**
 * Finds the early statements that can cause these uses to run. From each use it goes out to the
 * enclosing function or class, then to whatever refers to that, and so on. It stops at a top-level
 * statement, or at a statement of a block that contains `definition`.
 */
export function traceTriggers(
  uses: readonly ts.Node[],
  definition: ts.Node,
  readsOf: (declaration: ts.Node) => readonly { readonly node: ts.Node }[],
  isEarly: (statement: ts.Node) => boolean,
): Trigger[] {
  const triggers: Trigger[] = [];
  const isOutermost = ({ parent }: ts.Node): boolean =>
    ts.isSourceFile(parent) || contains(parent, definition);
  const followed = { call: new Set<ts.Node>(), read: new Set<ts.Node>() };
  const queue = uses.map((use) => ({ use, from: use, awaiting: 'nothing' as Awaits }));

  for (const { use, from, awaiting } of queue) {
    for (let node = from, awaits = awaiting; ; awaits = stepOut(node, awaits), node = node.parent) {
      if (awaits !== 'nothing' && holdsCode(node)) {
        const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
        // A constant or a class that is defined later would already throw if it were reached early.
        const isLate =
          !ts.isFunctionDeclaration(node) && isOutermost(statement) && !isEarly(statement);
        const reads = isLate || followed[awaits].has(node) ? [] : readsOf(node);
        followed[awaits].add(node);
        for (const read of reads) queue.push({ use, from: read.node, awaiting: awaits });
        break;
      }
      if (isOutermost(node)) {
        if (isEarly(node)) triggers.push({ statement: node, use });
        break;
      }
    }
  }
  return triggers;
}
