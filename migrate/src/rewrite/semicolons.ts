import ts from 'typescript';
import type { Edit } from '../edits.js';
import { nodeCovering } from '../syntax.js';

// Without semicolons, a line that starts with one of these continues the line before it.
const CONTINUES_A_LINE = /^[([`+\-/*<]/;

function siblingOf(statement: ts.Node, offset: number): ts.Node | undefined {
  const { statements = [] } = statement.parent as { statements?: readonly ts.Node[] };
  return statements[statements.indexOf(statement) + offset];
}

/** Whether the next statement would join this one, if this one ended in an expression. */
export const isContinuedByNext = (statement: ts.Node): boolean =>
  CONTINUES_A_LINE.test(siblingOf(statement, 1)?.getText() ?? '');

/** Puts a semicolon before an edit that would join its statement to the one before. The edits are in text order. */
export function withLeadingSemicolons<Each extends Edit>(
  edits: readonly Each[],
  file: ts.SourceFile,
): Each[] {
  return edits.map((edit, index) => {
    if (edits[index - 1]?.start === edit.start || !/^[([]/.test(edit.text)) return edit;
    const statement = ts.findAncestor(
      nodeCovering(file, edit.start, edit.start + 1),
      ts.isExpressionStatement,
    );
    if (statement?.getStart() !== edit.start) return edit;
    const isClosed = siblingOf(statement, -1)?.getText().endsWith(';') ?? true;
    return isClosed ? edit : { ...edit, text: `;${edit.text}` };
  });
}
