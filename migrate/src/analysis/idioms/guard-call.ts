import ts from 'typescript';
import { replace } from '../../edits.js';
import { walk } from '../../syntax.js';
import { rewriteAt, type Verdict } from '../finding.js';
import type { ObjectUse } from './idiom.js';
import { alternativesOf } from './key-kind.js';

/** The input without an assertion that only got it past the native types, as in `query as Tab`. */
export const withoutAssertion = (input: ts.Expression): ts.Expression =>
  ts.isAsExpression(input) ? input.expression : input;

/** A guard narrows. That leaves an input of one of these kinds as it was where the guard fails. */
export function isWide(input: ts.Expression, kinds: ts.TypeFlags, { file }: ObjectUse): boolean {
  return alternativesOf(input, file.checker).some((type) => type.flags & kinds);
}

/** The types that can go with an assertion: no other enum's rewrite lies in them, and no import is left unused. */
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

/** Whether the narrowed input would go on into an inferred type or a comparison, where it could add an error or change an export. */
function isNarrowingFelt(call: ts.CallExpression, input: ts.Expression): boolean {
  const text = input.getText();
  let isFelt = false;
  walk(ts.findAncestor(call, ts.isFunctionLike) ?? call.getSourceFile(), (node) => {
    if (node.kind !== input.kind || node.pos < call.end || node.getText() !== text) return;
    const { parent } = node;
    const isCompared =
      ts.isSwitchStatement(parent) ||
      (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText()));
    const losesType =
      ts.isAsExpression(parent) ||
      ts.isPropertyAccessExpression(parent) ||
      ts.isElementAccessExpression(parent) ||
      ts.isTemplateSpan(parent);
    isFelt ||= isCompared || (!losesType && isInferredFrom(node));
  });
  return isFelt;
}

/** Makes a call into `Tab.has(input)` or the like, unless that would drop a comment or a type that matters. */
export function asGuardCall(
  call: ts.CallExpression,
  helper: 'has' | 'hasKey',
  { reference }: ObjectUse,
): Verdict | undefined {
  const argument = call.arguments.at(-1)!;
  const input = withoutAssertion(argument);
  if (isNarrowingFelt(call, input)) return undefined;
  const { text } = call.getSourceFile();
  if (
    /\/[/*]/.test(text.slice(call.getStart(), input.getStart()) + text.slice(input.end, call.end))
  )
    return undefined;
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
  return { rewrites: [rewriteAt(call, edits)], covers: asserted };
}
