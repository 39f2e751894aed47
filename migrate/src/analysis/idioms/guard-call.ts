import ts from 'typescript';
import { replace } from '../../edits.js';
import { descendantsOf, isAccess, isComparison, walk } from '../../syntax.js';
import { rewriting, type Verdict } from '../finding.js';
import type { ObjectUse } from './idiom.js';
import { alternativesOf } from './key-kind.js';

/** `query` for `query as Tab`. A guard needs no such assertion. */
export const withoutAssertion = (input: ts.Expression): ts.Expression =>
  ts.isAsExpression(input) ? input.expression : input;

/** Whether an input's type is so wide that a type guard leaves it unchanged in the false branch. */
export function isWide(input: ts.Expression, kinds: ts.TypeFlags, { file }: ObjectUse): boolean {
  return alternativesOf(input, file.checker).some((type) => type.flags & kinds);
}

/** Whether an asserted type can be dropped without losing another enum's rewrite or an import's last use. */
function isExpendable(type: ts.TypeNode, name: string): boolean {
  const text = type.getText();
  return (
    [name, `keyof typeof ${name}`].includes(text) ||
    /^(readonly )?(any|never|unknown|string)(\[\])?$/.test(text)
  );
}

/** Whether an expression is part of a value whose type a variable or a function takes on. */
function isInferredFrom({ parent }: ts.Node): boolean {
  if (ts.isVariableDeclaration(parent) || ts.isFunctionLike(parent)) return !parent.type;
  if (ts.isReturnStatement(parent)) return !ts.findAncestor(parent, ts.isFunctionLike)?.type;
  return !ts.isStatement(parent) && !ts.isSourceFile(parent) && isInferredFrom(parent);
}

/** Whether later code compares the input or infers a type from it. Narrowing it could then add an error or change an export. */
function isNarrowingFelt(call: ts.CallExpression, input: ts.Expression): boolean {
  const scope = ts.findAncestor(call, ts.isFunctionLike) ?? call.getSourceFile();
  return descendantsOf(scope).some((node) => {
    const { parent, kind, pos } = node;
    if (kind !== input.kind || pos < call.end || node.getText() !== input.getText()) return false;
    if (ts.isSwitchStatement(parent) || isComparison(parent)) return true;
    const losesType = ts.isAsExpression(parent) || isAccess(parent) || ts.isTemplateSpan(parent);
    return !losesType && isInferredFrom(node);
  });
}

/** Rewrites a call as `Tab.has(input)` or the like, unless that would drop a comment or a needed type. */
export function asGuardCall(
  call: ts.CallExpression,
  helper: 'has' | 'hasKey',
  { reference }: ObjectUse,
): Verdict | undefined {
  const argument = call.arguments.at(-1)!;
  const input = withoutAssertion(argument);
  if (isNarrowingFelt(call, input)) return undefined;
  const { text } = call.getSourceFile();
  const dropped = text.slice(call.getStart(), input.getStart()) + text.slice(input.end, call.end);
  if (/\/[/*]/.test(dropped)) return undefined;
  const types: ts.TypeNode[] = [];
  walk(call, (node) => {
    if (ts.isTypeNode(node)) types.push(node);
    return node !== input && !ts.isTypeNode(node);
  });
  const asserted = ts.isAsExpression(argument) ? argument.type : undefined;
  const name = reference.getText();
  if (!types.every((type) => isExpendable(type, type === asserted ? name : ''))) return undefined;
  const edits = [
    replace(call.getStart(), input.getStart(), `${name}.${helper}(`),
    replace(input.end, call.end, ')'),
  ];
  return { ...rewriting(call, edits), covers: asserted };
}
