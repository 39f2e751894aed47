import ts from 'typescript';
import { replace } from '../../edits.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { resolveName } from '../../symbols.js';
import { isBinaryWith, isComparison, isConstant, isSlot, withoutWrappers } from '../../syntax.js';
import { rewriting, STAYS, type Verdict } from '../finding.js';
import type { Idiom } from './idiom.js';
import { isByNumber, keyedUseOf } from './keyed-access.js';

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
    (isBinaryWith(parent, '??', '||', '&&') && (parent as ts.BinaryExpression).left === lookup)
  );
}

/** Whether `undefined` is as good as a name where the lookup stands. */
function takesUndefined(lookup: ts.Expression, checker: ts.TypeChecker): boolean {
  const { parent } = lookup;
  if (isComparison(parent) || ts.isAssertionExpression(parent) || isTested(lookup)) return true;
  const expected = checker.getContextualType(lookup);
  return !!expected && checker.isTypeAssignableTo(checker.getUndefinedType(), expected);
}

/** Whether the lookup decides the type of something that can be assigned other text later. */
const typesAVariable = ({ parent }: ts.Node): boolean =>
  isSlot(parent) && !parent.type && !isConstant(parent);

/**
 * A key that is typed as a number can hold that number's text, as the keys of a `Record<Level, …>` do.
 * The native lookup finds such text, and so does `byValue` under `numericStrings`.
 */
function guardAgainstText(key: ts.Expression, checker: ts.TypeChecker): Verdict {
  const bare = withoutWrappers(key);
  const origin = resolveName(bare, checker)?.valueDeclaration;
  const isCertain = ts.isNumericLiteral(bare) || (origin && ts.isEnumMember(origin));
  return isCertain ? STAYS : { trait: 'looked up by text' };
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
  // The result for a member is typed as always found, so lint rules would refuse a test of it. With
  // `<number>`, the result may be `undefined`.
  const helper =
    file.isTyped && kind === 'member' && isTested(node) ? 'byValue<number>(' : 'byValue(';
  const edits = [
    replace(bracket, bracket + 1, node.questionDotToken ? helper : `.${helper}`),
    replace(node.end - 1, node.end, ')'),
  ];
  const verdict = { ...guardAgainstText(keyed.key, file.checker), ...rewriting(node, edits) };
  if (!file.isTyped) return verdict;

  const { noUncheckedIndexedAccess: admitsMiss, strictNullChecks = file.options.strict ?? true } =
    file.options;
  const reliesOnType =
    kind !== 'member' && strictNullChecks && !admitsMiss && !takesUndefined(node, file.checker);
  // With a generic key the result's type is not resolved, so it is assignable to nothing.
  const isGeneric = file.checker.getTypeAtLocation(keyed.key).flags & ts.TypeFlags.Instantiable;
  const isEager = reliesOnType || !!isGeneric || typesAVariable(node);
  return { ...verdict, adjustment: { kind: 'reverse lookup', node, isEager } };
};
