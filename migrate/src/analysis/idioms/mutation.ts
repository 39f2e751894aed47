import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import { isAccess, isAssignment, withWrappers } from '../../syntax.js';
import { placesReachedFrom } from '../escapes/flow.js';
import type { Verdict } from '../finding.js';
import { calleeOn, type BareUse, type Idiom } from './idiom.js';

const CHANGES_FIRST_ARGUMENT =
  /^(Object|Reflect)\.(assign|definePropert(y|ies)|deleteProperty|set|setPrototypeOf)$|\.(spyOn|replaceProperty|stub)$/;

function isWrittenTo(access: ts.Node): boolean {
  const target = withWrappers(access);
  const { parent } = target;
  // In a destructuring assignment, the literal around the target is what stands on the left.
  const isInLiteral =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isPropertyAssignment(parent);
  if (isInLiteral) return isWrittenTo(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === target;
  return isAssignment(parent) && (!ts.isBinaryExpression(parent) || parent.left === target);
}

function isChanged(object: ts.Node): boolean {
  const { parent } = object;
  return isAccess(parent)
    ? parent.expression === object && isWrittenTo(parent)
    : CHANGES_FIRST_ARGUMENT.test(calleeOn(object));
}

/** `Color.Blue = 'blue'` and `Object.assign(Color, more)`. */
export const mutation = ({ object }: BareUse): Verdict | undefined =>
  isChanged(object) ? { obstacle: obstacles.mutated(true)(object.parent) } : undefined;

/** `(colors as any).Color = other`, as a test may do. */
export const replacement: Idiom = ({ object }) =>
  isWrittenTo(object) ? { obstacle: obstacles.replaced(object) } : undefined;

/** `addTo(Color)` and `[Color].forEach(addTo)`, where the code that receives the object changes it. */
export const mutationElsewhere: Idiom = ({ object, subject, file }) => {
  if (subject.hasReverseMappings) return undefined;
  for (const value of placesReachedFrom(object, file.project.program))
    if (isChanged(value)) return { obstacle: obstacles.mutated(false)(value.parent) };
  return undefined;
};
