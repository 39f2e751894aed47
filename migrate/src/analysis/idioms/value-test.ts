import { ts } from 'ts-morph';
import { insert, replace } from '../../edits.js';
import { rewriteAt } from '../finding.js';
import type { Idiom } from './idiom.js';
import { isByNumber, keyedUseOf, NUMBER_TEXT_NOTE } from './keyed-access.js';

function commentsAroundOperator({ operatorToken, right }: ts.BinaryExpression): string {
  const trivia = [operatorToken, right]
    .map((node) => node.getFullText().slice(0, node.getLeadingTriviaWidth()))
    .join('');
  return trivia.trim() && trivia;
}

/** `code in Level` becomes `Level.has(code)`. */
export const valueTest: Idiom = (use) => {
  const keyed = keyedUseOf(use);
  if (!keyed || !ts.isBinaryExpression(keyed.node) || !isByNumber(keyed, use)) return undefined;
  const { node } = keyed;
  return {
    note: NUMBER_TEXT_NOTE,
    rewrite: rewriteAt(node, () => [
      insert(node.getStart(), `${node.right.getText()}.has(`),
      replace(node.left.end, node.end, `)${commentsAroundOperator(node)}`),
    ]),
  };
};
