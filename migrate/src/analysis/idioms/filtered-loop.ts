import ts from 'typescript';
import { withWrappers } from '../../syntax.js';
import { STAYS } from '../finding.js';
import { calleeOn, type Idiom } from './idiom.js';
import { listingCalledOn, listKeptBy } from './number-filter.js';
import { asMembers } from './whole-object.js';

const statementsIn = (body: ts.Statement): readonly ts.Statement[] =>
  ts.isBlock(body) ? body.statements : [body];

/**
 * The condition of `if (…) continue` at the top of a loop, or of an `if` that is the loop's whole
 * body.
 */
function guardOf({
  statement,
}: ts.IterationStatement): { code: ts.Expression; skips: boolean } | undefined {
  const [first, ...rest] = statementsIn(statement);
  if (!first || !ts.isIfStatement(first) || first.elseStatement) return undefined;
  const [action] = statementsIn(first.thenStatement);
  const skips = !!action && ts.isContinueStatement(action) && !action.label;
  return skips || rest.length === 0 ? { code: first.expression, skips } : undefined;
}

/** `for (const key in Hand) if (isNaN(Number(key))) …` and other loops that skip just the reverse mappings. */
export const filteredLoop: Idiom = (use) => {
  const { object, subject } = use;
  const called = listingCalledOn(calleeOn(object));
  const loop = called ? withWrappers(object.parent).parent : object.parent;
  if (!(ts.isForOfStatement(loop) && called) && !(ts.isForInStatement(loop) && !called))
    return undefined;
  const guard = subject.hasReverseMappings && guardOf(loop);
  const scope = loop.initializer;
  if (!guard || !ts.isVariableDeclarationList(scope)) return undefined;

  const item = scope.declarations[0]?.name;
  const listing = called ?? 'keys';
  const filter = { listing, test: guard.code, item, isNegated: guard.skips };
  if (listKeptBy(filter, use) !== listing) return undefined;
  return listing === 'keys' ? STAYS : asMembers(use.reference);
};
