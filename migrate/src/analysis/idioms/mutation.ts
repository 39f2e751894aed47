import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import { withWrappers } from '../../syntax.js';
import { calleeOn, type Idiom } from './idiom.js';

const CHANGES_FIRST_ARGUMENT =
  /^(Object|Reflect)\.(assign|definePropert(y|ies)|deleteProperty|set|setPrototypeOf)$/;

function isWrittenTo(access: ts.Node): boolean {
  const target = withWrappers(access);
  const { parent } = target;
  // In a destructuring assignment, the literal around the target is what stands on the left.
  const isInLiteral =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isPropertyAssignment(parent);
  if (isInLiteral) return isWrittenTo(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === target;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
    return assigns && parent.left === target;
  }
  return (
    ts.isDeleteExpression(parent) ||
    ts.isPostfixUnaryExpression(parent) ||
    (ts.isPrefixUnaryExpression(parent) && /^(\+\+|--)/.test(parent.getText()))
  );
}

/** `Color.Blue = 'blue'` and `Object.assign(Color, more)`. */
export const mutation: Idiom = ({ object }) => {
  const { parent } = object;
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  const changesIt = isAccess
    ? parent.expression === object && isWrittenTo(parent)
    : CHANGES_FIRST_ARGUMENT.test(calleeOn(object));
  return changesIt ? { obstacle: obstacles.mutated(parent) } : undefined;
};
