import ts from 'typescript';
import { replace } from '../../edits.js';
import { triviaOf } from '../../syntax.js';
import { rewriting } from '../finding.js';
import type { Idiom } from './idiom.js';
import { isByNumber, keyedUseOf, NUMBER_TEXT_NOTE } from './keyed-access.js';

function commentsAroundOperator({ operatorToken, right }: ts.BinaryExpression): string {
  const trivia = triviaOf(operatorToken) + triviaOf(right);
  return trivia.trim() && trivia;
}

/** `code in Level` becomes `Level.has(code)`. */
export const valueTest: Idiom = (use) => {
  const keyed = keyedUseOf(use);
  if (!keyed || !ts.isBinaryExpression(keyed.node) || !isByNumber(keyed, use)) return undefined;
  const { node } = keyed;
  // A call needs none of the parentheses that `in` did.
  const whole =
    ts.isParenthesizedExpression(node.parent) &&
    node.parent.getText() === `(${node.getText()})` &&
    ts.isPrefixUnaryExpression(node.parent.parent)
      ? node.parent
      : node;
  const edits = [
    replace(whole.getStart(), node.getStart(), `${node.right.getText()}.has(`),
    replace(node.left.end, whole.end, `)${commentsAroundOperator(node)}`),
  ];
  return { ...rewriting(node, edits), note: NUMBER_TEXT_NOTE };
};
