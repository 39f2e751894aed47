import { ts } from 'ts-morph';
import { insert, type Edit } from '../edits.js';

/** Whether `x as T` can stand where an expression does, and still read as one operand. */
function standsAlone(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (
    ts.isCallExpression(parent) ||
    ts.isNewExpression(parent) ||
    ts.isElementAccessExpression(parent)
  ) {
    return parent.expression !== node;
  }
  return (
    !ts.isExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isJsxExpression(parent)
  );
}

/** Makes an expression `node as type`, in parentheses where it needs them. */
export const assertType = (node: ts.Node, type: string): Edit[] =>
  standsAlone(node)
    ? [insert(node.end, ` as ${type}`)]
    : [insert(node.getStart(), '('), insert(node.end, ` as ${type})`)];
