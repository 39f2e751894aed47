import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import type { ProjectFile } from '../../project/workspace.js';
import { isAccess, isShadowed, keyReadBy } from '../../syntax.js';
import type { Verdict } from '../finding.js';

/** An expression whose value is an enum's object. */
export interface BareUse {
  readonly subject: DeclaredEnum;
  /** `Color` or `colors.Color`. */
  readonly reference: ts.Node;
  /** The reference with the parentheses and assertions around it. */
  readonly object: ts.Node;
}

/** A use in a script, where types can be asked for. */
export interface ObjectUse extends BareUse {
  readonly file: ProjectFile;
}

/** Recognises one way of using an enum, and says what becomes of it. Otherwise it gives `undefined`. */
export type Idiom = (use: ObjectUse) => Verdict | undefined;

export const isMemberName = ({ members }: DeclaredEnum, name: string): boolean =>
  members.some((member) => member.name === name);

/** The call that has a node as its first argument. */
function callOn(node: ts.Node): ts.CallExpression | undefined {
  const { parent } = node;
  return ts.isCallExpression(parent) && parent.arguments[0] === node ? parent : undefined;
}

/**
 * The name of the function that a node is passed to, such as `Object.keys` in `Object.keys(Color)`.
 * It is empty if `Object` is the project's own variable.
 */
export function calleeOn(node: ts.Node): string {
  const callee = callOn(node)?.expression.getText() ?? '';
  const builtIn = /^(Object|JSON|Reflect)\b/.exec(callee)?.[0];
  return builtIn && isShadowed(builtIn, node) ? '' : callee;
}

/** Whether a node is written as JSON, and no replacer sees it. */
export function isStringified(node: ts.Node): boolean {
  const replacer = callOn(node)?.arguments[1]?.getText() ?? 'null';
  return calleeOn(node) === 'JSON.stringify' && (replacer === 'null' || replacer === 'undefined');
}

/** `Color.Red` or `Color['Red']`. */
export function memberAccessOf({ subject, object }: BareUse): ts.AccessExpression | undefined {
  const { parent } = object;
  const key = isAccess(parent) && parent.expression === object ? keyReadBy(parent) : undefined;
  return key !== undefined && isMemberName(subject, key)
    ? (parent as ts.AccessExpression)
    : undefined;
}

/**
 * Whether an asserted type can be dropped. It cannot if it names anything besides the enum, because
 * that name may still be needed.
 */
export const isPlainType = (type: ts.TypeNode, { reference }: BareUse): boolean =>
  /^(\b(keyof|typeof|readonly|Array|string|number|unknown)\b|\W)*$/.test(
    type.getText().replaceAll(reference.getText(), ''),
  );

/** `Object.values(Color)`, with any parentheses and droppable assertions around it. */
export function listMadeOf(use: BareUse): ts.Node {
  const isAround = (node: ts.Node): boolean =>
    ts.isParenthesizedExpression(node) || (ts.isAsExpression(node) && isPlainType(node.type, use));
  let list = use.object.parent;
  while (isAround(list.parent)) list = list.parent;
  return list;
}

/** `list.method(…)`. */
export function methodCallOn({ parent }: ts.Node, method: string): ts.CallExpression | undefined {
  if (!ts.isPropertyAccessExpression(parent) || parent.name.text !== method) return undefined;
  return ts.isCallExpression(parent.parent) && parent.parent.expression === parent
    ? parent.parent
    : undefined;
}
