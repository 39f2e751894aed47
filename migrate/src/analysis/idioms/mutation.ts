import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import { symbolNamedBy } from '../../symbols.js';
import { isAssignment, walk, withWrappers } from '../../syntax.js';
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
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isAccess
    ? parent.expression === object && isWrittenTo(parent)
    : CHANGES_FIRST_ARGUMENT.test(calleeOn(object));
}

/** `Color.Blue = 'blue'` and `Object.assign(Color, more)`. */
export const mutation = ({ object }: BareUse): Verdict | undefined =>
  isChanged(object) ? { obstacle: obstacles.mutated(object.parent) } : undefined;

/** The variable, or the parameter of one of the project's functions, that a value is given to. */
function receiverOf(value: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const { parent } = value;
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent)) return parent;
  if (!ts.isCallOrNewExpression(parent)) return undefined;
  const position = parent.arguments?.indexOf(value as ts.Expression) ?? -1;
  const parameter = checker.getResolvedSignature(parent)?.declaration?.parameters[position];
  return parameter?.getSourceFile().isDeclarationFile ? undefined : parameter;
}

/** `addTo(Color)`, where the code that receives the object changes it. */
export const mutationElsewhere: Idiom = ({ object, subject, file: { checker } }) => {
  if (subject.hasReverseMappings) return undefined;
  const values = new Set([object]);
  for (const value of values) {
    if (isChanged(value)) return { obstacle: obstacles.mutated(value.parent) };
    const receiver = receiverOf(value, checker);
    const name = receiver && ts.getNameOfDeclaration(receiver);
    if (!name || !ts.isIdentifier(name)) continue;
    walk(ts.findAncestor(receiver, ts.isFunctionLike) ?? receiver.getSourceFile(), (node) => {
      const isNamesake = node !== name && ts.isIdentifier(node) && node.text === name.text;
      if (isNamesake && symbolNamedBy(node, checker)?.valueDeclaration === receiver)
        values.add(withWrappers(node));
    });
  }
  return undefined;
};
