import ts from 'typescript';
import { keyReadFrom, withWrappers } from '../../syntax.js';
import { rewriting } from '../finding.js';
import { asGuardCall, isWide, withoutAssertion } from './guard-call.js';
import { calleeOn, methodCallOn, type Idiom, type ObjectUse } from './idiom.js';
import { replaceKeepingComments } from './keep-comments.js';

/** The methods of an array that change nothing, and whose result is not the array. */
const READS = /^(map|flatMap|filter|forEach|find|findIndex|some|every|includes|indexOf|join)$/;

/** `Object.values(Tone)`, for an enum of strings. */
function listOf({ subject, reference, object }: ObjectUse): ts.CallExpression | undefined {
  const isList =
    !subject.hasReverseMappings && object === reference && calleeOn(object) === 'Object.values';
  return isList ? (object.parent as ts.CallExpression) : undefined;
}

/** `Object.values(Tab).includes(query as Tab)` becomes `Tab.has(query)`. */
export const stringValuesInclude: Idiom = (use) => {
  const list = listOf(use);
  const call = list && methodCallOn(withWrappers(list), 'includes');
  const [input, ...rest] = call?.arguments ?? [];
  if (!call || !input || rest.length > 0 || ts.isSpreadElement(input)) return undefined;
  const kinds = ts.TypeFlags.String | ts.TypeFlags.Unknown | ts.TypeFlags.Any;
  return isWide(withoutAssertion(input), kinds, use) ? asGuardCall(call, 'has', use) : undefined;
};

/** A callback's third argument is the list itself. */
const mayTakeList = (callback: ts.Expression, checker: ts.TypeChecker): boolean =>
  checker
    .getTypeAtLocation(callback)
    .getCallSignatures()
    .some(
      ({ parameters, declaration }) =>
        parameters.length > 2 || /\.\.\.\w+[:)]|\barguments\b/.test(declaration?.getText() ?? ''),
    );

/**
 * Whether a list is only read, and only in this expression. A shared, frozen list can then replace
 * it.
 */
export function isOnlyRead(list: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = list;
  if (ts.isForOfStatement(parent)) return parent.expression === list;
  if (ts.isSpreadElement(parent)) return ts.isArrayLiteralExpression(parent.parent);
  const method = keyReadFrom(list) ?? '';
  const call = READS.test(method) && methodCallOn(list, method);
  return !!call && !call.arguments.some((each) => mayTakeList(each, checker));
}

/** `for (const tone of Object.values(Tone))` becomes `for (const tone of Tone.values)`. */
export const stringValues: Idiom = (use) => {
  const list = listOf(use);
  // `values` lists a shared value only once.
  if (!list || list.typeArguments || use.subject.sharesValues) return undefined;
  const edit = replaceKeepingComments(list, `${use.reference.getText()}.values`);
  return isOnlyRead(list, use.file.checker) ? rewriting(list, [edit]) : undefined;
};
