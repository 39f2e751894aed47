import ts from 'typescript';
import { asGuardCall, isWide, withoutAssertion } from './guard-call.js';
import { calleeOn, methodCallOn, type Idiom, type ObjectUse } from './idiom.js';
import { isText, kindOfKey } from './key-kind.js';
import { NUMBER_TEXT_NOTE } from './keyed-access.js';

/** Whether it is `Object.prototype.hasOwnProperty.call(…)`, also through a constant. */
function callsHasOwnProperty(
  { expression: callee }: ts.CallExpression,
  { file }: ObjectUse,
): boolean {
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'call') return false;
  const declaration = file.checker
    .getTypeAtLocation(callee.expression)
    .getSymbol()?.valueDeclaration;
  return (
    !!declaration &&
    ts.isMethodSignature(declaration) &&
    declaration.name.getText() === 'hasOwnProperty' &&
    file.project.program.isSourceFileDefaultLibrary(declaration.getSourceFile())
  );
}

function testOf(use: ObjectUse): ts.CallExpression | undefined {
  const { object } = use;
  const method = methodCallOn(object, 'hasOwnProperty');
  if (method) return method.arguments.length === 1 ? method : undefined;
  const call = calleeOn(object) ? (object.parent as ts.CallExpression) : undefined;
  const isTest =
    call?.arguments.length === 2 &&
    (calleeOn(object) === 'Object.hasOwn' || callsHasOwnProperty(call, use));
  return isTest ? call : undefined;
}

/**
 * `Object.hasOwn(Tone, text)` becomes `Tone.hasKey(text)`. With a number it becomes `Tone.has(…)`.
 * Other inputs are not rewritten, because the two helpers do not coerce their input.
 */
export const ownKeyTest: Idiom = (use) => {
  const { subject, object, reference, file } = use;
  const call = object === reference && testOf(use);
  const key = call && withoutAssertion(call.arguments.at(-1)!);
  if (!key || ts.isSpreadElement(key)) return undefined;
  if (subject.hasReverseMappings) {
    const isNumber = kindOfKey(key, subject, file.checker) === 'number';
    const verdict = isNumber ? asGuardCall(call, 'has', use) : undefined;
    return verdict && { ...verdict, note: NUMBER_TEXT_NOTE };
  }
  return isText(key, file.checker) && isWide(key, ts.TypeFlags.String, use)
    ? asGuardCall(call, 'hasKey', use)
    : undefined;
};
