import ts from 'typescript';
import { STAYS } from '../finding.js';
import { calleeOn, type Idiom } from './idiom.js';
import { listKeptBy } from './number-filter.js';

const statementsIn = (body: ts.Statement): readonly ts.Statement[] =>
  ts.isBlock(body) ? body.statements : [body];

/** The condition of `if (…) continue` at the top of a loop, or of an `if` that is all its body. */
function guardOf({
  statement,
}: ts.IterationStatement): { code: ts.Expression; skips: boolean } | undefined {
  const [first, ...rest] = statementsIn(statement);
  if (!first || !ts.isIfStatement(first) || first.elseStatement) return undefined;
  const [action] = statementsIn(first.thenStatement);
  const skips = !!action && ts.isContinueStatement(action) && !action.label;
  return skips || rest.length === 0 ? { code: first.expression, skips } : undefined;
}

/** `for (const key in Hand) if (isNaN(Number(key))) …` stays: it skips just the keys that are gone. */
export const filteredLoop: Idiom = (use) => {
  const { object, subject } = use;
  const listsKeys = calleeOn(object) === 'Object.keys';
  const loop = listsKeys ? object.parent.parent : object.parent;
  if (!(ts.isForOfStatement(loop) && listsKeys) && !(ts.isForInStatement(loop) && !listsKeys))
    return undefined;
  const guard = subject.hasReverseMappings && guardOf(loop);
  const scope = loop.initializer;
  if (!guard || !ts.isVariableDeclarationList(scope)) return undefined;

  const item = scope.declarations[0]?.name;
  const filter = { listing: 'keys', test: guard.code, item, isNegated: guard.skips } as const;
  return listKeptBy(filter, use) === 'keys' ? STAYS : undefined;
};
