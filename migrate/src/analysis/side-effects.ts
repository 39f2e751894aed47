import ts from 'typescript';
import { walk } from '../syntax.js';

function callsSomething(statement: ts.Statement): boolean {
  let calls = false;
  walk(statement, (node) => {
    calls ||= ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isThrowStatement(node);
    return !calls && !ts.isFunctionLike(node);
  });
  return calls;
}

const runsStaticBlock = (statement: ts.Statement): boolean =>
  ts.isClassDeclaration(statement) &&
  statement.members.some(
    (member) => ts.isClassStaticBlockDeclaration(member) && callsSomething(member.body),
  );

/**
 * The first statement that a module runs for its effect: a bare import, or a call in a static
 * block or outside any declaration. A call that initialises a variable is taken to do nothing
 * else.
 */
export const findSideEffect = (file: ts.SourceFile): ts.Statement | undefined =>
  file.statements.find((statement) =>
    ts.isImportDeclaration(statement)
      ? !statement.importClause
      : runsStaticBlock(statement) ||
        (!ts.isDeclarationStatement(statement) &&
          !ts.isVariableStatement(statement) &&
          callsSomething(statement)),
  );
