import type ts from 'typescript';
import { replace, type Edit } from '../../edits.js';

function commentsIn(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const tokensOf = (each: ts.Node): ts.Node[] =>
    each.getChildCount() === 0 ? [each] : each.getChildren().flatMap(tokensOf);
  const gaps = tokensOf(node)
    .slice(1)
    .map((token) => text.slice(token.pos, token.getStart()));
  return gaps.flatMap((gap) => gap.match(/\/\/.*|\/\*[^]*?\*\//g) ?? []);
}

/** Replaces a whole expression. The comments that were in it follow the new text. */
export function replaceKeepingComments(node: ts.Node, text: string): Edit {
  const comments = commentsIn(node).map((comment) =>
    comment.startsWith('//') ? `/* ${comment.slice(2).trim().replaceAll('*/', '* /')} */` : comment,
  );
  return replace(node.getStart(), node.end, [text, ...comments].join(' '));
}
