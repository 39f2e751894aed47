import ts from 'typescript';
import { replace } from '../../edits.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { resolveName } from '../../symbols.js';
import { withoutWrappers } from '../../syntax.js';
import { rewriteAt, STAYS, type Verdict } from '../finding.js';
import type { Idiom } from './idiom.js';
import { isByNumber, keyedUseOf, NUMBER_TEXT_NOTE } from './keyed-access.js';

function sharesNumbers({ members }: DeclaredEnum): boolean {
  const numbers = members.map(({ value }) => value).filter((value) => typeof value === 'number');
  return new Set(numbers).size < numbers.length;
}

/** Whether code asks if the lookup found anything. */
function isTested(lookup: ts.Node): boolean {
  const { parent } = lookup;
  return (
    ts.isNonNullExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === lookup) ||
    (ts.isPropertyAccessExpression(parent) && !!parent.questionDotToken) ||
    (ts.isBinaryExpression(parent) &&
      parent.left === lookup &&
      /^(\?\?|\|\||&&)$/.test(parent.operatorToken.getText()))
  );
}

/** Whether `undefined` is as good as a name where the lookup stands. */
function takesUndefined(lookup: ts.Expression, checker: ts.TypeChecker): boolean {
  const { parent } = lookup;
  const isCompared =
    ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText());
  if (isCompared || ts.isAssertionExpression(parent) || isTested(lookup)) return true;
  const expected = checker.getContextualType(lookup);
  return !!expected && checker.isTypeAssignableTo(checker.getUndefinedType(), expected);
}

/** Whether the lookup decides the type of something that can be assigned other text later. */
function typesAVariable({ parent }: ts.Node): boolean {
  const isDeclaration =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent);
  return isDeclaration && !parent.type && !(ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const);
}

/**
 * A key that is typed as a number can hold that number's text, as the keys of a `Record<Level, …>` do.
 * The native lookup finds such text, and so does `byValue` under `numericStrings`. A parameter that
 * is declared as a number is taken at its word, with a note.
 */
function guardAgainstText(key: ts.Expression, checker: ts.TypeChecker): Verdict {
  const bare = withoutWrappers(key);
  const origin = resolveName(bare, checker)?.valueDeclaration;
  if (ts.isNumericLiteral(bare) || (origin && ts.isEnumMember(origin))) return STAYS;
  const isDeclared =
    origin && ts.isParameter(origin) && origin.type && !ts.isCallExpression(origin.parent.parent);
  return isDeclared ? { note: NUMBER_TEXT_NOTE } : { trait: 'looked up by text' };
}

/**
 * `Level[code]` becomes `Level.byValue(code)`. The native lookup was typed `string`, even where it
 * could miss, so that type is asserted wherever code relies on it.
 */
export const reverseLookup: Idiom = (use) => {
  const keyed = keyedUseOf(use);
  if (!keyed || !ts.isElementAccessExpression(keyed.node) || !isByNumber(keyed, use))
    return undefined;
  const { node, kind } = keyed;
  const { subject, file } = use;
  if (sharesNumbers(subject)) return { obstacle: obstacles.sharedReverseLookup(node) };

  const bracket = node.argumentExpression.pos - 1;
  // A member is always found, and lint rules would refuse a test of that.
  const helper =
    file.isTyped && kind === 'member' && isTested(node) ? 'byValue<number>(' : 'byValue(';
  const rewrite = rewriteAt(node, [
    replace(bracket, bracket + 1, node.questionDotToken ? helper : `.${helper}`),
    replace(node.end - 1, node.end, ')'),
  ]);
  const onText = guardAgainstText(keyed.key, file.checker);
  if (!file.isTyped) return { ...onText, rewrites: [rewrite] };

  const { noUncheckedIndexedAccess: admitsMiss, strictNullChecks = file.options.strict ?? true } =
    file.options;
  const reliesOnType =
    kind !== 'member' && strictNullChecks && !admitsMiss && !takesUndefined(node, file.checker);
  // For a generic key the type of the result stays open, and fits nothing.
  const isGeneric = file.checker.getTypeAtLocation(keyed.key).flags & ts.TypeFlags.Instantiable;
  const isEager = reliesOnType || !!isGeneric || typesAVariable(node);
  return {
    ...onText,
    rewrites: [rewrite],
    adjustment: { kind: 'reverse lookup', node, isEager },
  };
};
