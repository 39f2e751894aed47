import ts from 'typescript';
import type { Edit } from '../edits.js';

// Without semicolons, a line that starts with one of these continues the line before it.
const CONTINUES_A_LINE = /^[([`+\-/*<]/;

function siblingsOf({ parent }: ts.Node): readonly ts.Node[] {
  return 'statements' in parent ? (parent.statements as readonly ts.Node[]) : [];
}

/** Whether the next statement would join this one, if this one ended in an expression. */
export function isContinuedByNext(statement: ts.Node): boolean {
  const siblings = siblingsOf(statement);
  return CONTINUES_A_LINE.test(siblings[siblings.indexOf(statement) + 1]?.getText() ?? '');
}

function statementStartingAt(position: number, node: ts.Node): ts.Node | undefined {
  if (ts.isExpressionStatement(node) && node.getStart() === position) return node;
  const inner = ts.forEachChild(node, (child) =>
    child.pos <= position && position < child.end ? child : undefined,
  );
  return inner && statementStartingAt(position, inner);
}

/** Puts a semicolon before an edit that would join its statement to the one before. The edits are in text order. */
export function withLeadingSemicolons<Each extends Edit>(
  edits: readonly Each[],
  file: ts.SourceFile,
): Each[] {
  return edits.map((edit, index) => {
    const isFirstThere = edits[index - 1]?.start !== edit.start;
    const statement =
      isFirstThere && /^[([]/.test(edit.text) && statementStartingAt(edit.start, file);
    const siblings = statement ? siblingsOf(statement) : [];
    const previous = statement && siblings[siblings.indexOf(statement) - 1];
    return previous && !previous.getText().endsWith(';')
      ? { ...edit, text: `;${edit.text}` }
      : edit;
  });
}
