import ts from 'typescript';
import { insert, type Edit } from '../edits.js';

/** Whether `node as T` would need no parentheses where the node stands. */
export function standsAlone(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (ts.isCallOrNewExpression(parent) || ts.isElementAccessExpression(parent))
    return parent.expression !== node;
  return (
    !ts.isExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isJsxExpression(parent)
  );
}

/** Makes an expression `node as type`, in parentheses where it needs them. */
export function assertType(node: ts.Node, type: string): Edit[] {
  const hasOperands = ts.isBinaryExpression(node) || ts.isConditionalExpression(node);
  const [open, close] = standsAlone(node) ? ['', ''] : ['(', ')'];
  const before = open + (hasOperands ? '(' : '');
  const after = insert(node.end, `${hasOperands ? ')' : ''} as ${type}${close}`);
  return before ? [insert(node.getStart(), before), after] : [after];
}
