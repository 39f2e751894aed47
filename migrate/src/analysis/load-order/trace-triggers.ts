import ts from 'typescript';
import { contains } from '../../syntax.js';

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
  if (ts.isPropertyDeclaration(parent)) {
    return ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Static ? awaits : 'call';
  }
  const isRead =
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isSpreadAssignment(parent);
  // A callback counts as called, because there is no telling when its receiver calls it.
  return isInvocation(parent) || (isRead && awaits === 'read') ? 'nothing' : awaits;
}

/**
 * Follows uses outwards, through the functions and classes that hold them and whatever refers to
 * those, to the statements that set them off: at the top of a file, or beside `definition`.
 */
export function traceTriggers(
  uses: readonly ts.Node[],
  definition: ts.Node,
  referencesTo: (declaration: ts.Node) => readonly ts.Node[],
): Trigger[] {
  const triggers: Trigger[] = [];
  const followed = new Set<ts.Node>();
  const queue = uses.map((use) => ({ use, from: use, awaiting: 'nothing' as Awaits }));

  for (const { use, from, awaiting } of queue) {
    for (let node = from, awaits = awaiting; ; awaits = stepOut(node, awaits), node = node.parent) {
      if (awaits !== 'nothing' && holdsCode(node)) {
        if (!followed.has(node)) {
          followed.add(node);
          for (const next of referencesTo(node)) queue.push({ use, from: next, awaiting: awaits });
        }
        break;
      }
      if (ts.isSourceFile(node.parent) || contains(node.parent, definition)) {
        triggers.push({ statement: node, use });
        break;
      }
    }
  }
  return triggers;
}
