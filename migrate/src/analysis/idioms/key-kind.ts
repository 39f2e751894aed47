import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import { resolveName } from '../../symbols.js';
import { isBinaryWith, isConstant, isSlot, withoutWrappers } from '../../syntax.js';
import { isMemberName } from './idiom.js';

export function alternativesOf(
  expression: ts.Expression,
  checker: ts.TypeChecker,
): readonly ts.Type[] {
  const type = checker.getTypeAtLocation(expression);
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

export const isOfKind = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  type.isIntersection() ? type.types.some((part) => isOfKind(part, flags)) : !!(type.flags & flags);

export const isText = (expression: ts.Expression, checker: ts.TypeChecker): boolean =>
  alternativesOf(expression, checker).every((type) => isOfKind(type, ts.TypeFlags.StringLike));

/** The list that an item comes from: `list` for the parameter in `list.map(…)`, or in `for (… of list)`. */
function listBehind(item: ts.Node): ts.Expression | undefined {
  const { parent: owner } = item.parent;
  if (ts.isVariableDeclaration(item))
    return ts.isForOfStatement(owner) ? owner.expression : undefined;
  const isFirst = ts.isParameter(item) && item.parent.parameters[0] === item;
  return isFirst ? receiverOf(owner, /^(map|flatMap|forEach|filter|find|some|every)$/) : undefined;
}

function receiverOf(call: ts.Node, methods: RegExp): ts.Expression | undefined {
  const callee = ts.isCallExpression(call) && call.expression;
  const isListed =
    callee && ts.isPropertyAccessExpression(callee) && methods.test(callee.name.text);
  return isListed ? callee.expression : undefined;
}

/** The list that a variable's value, or a part of it, is taken from, before any filter or sort. */
function sourceOf(key: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const origin = ts.isIdentifier(key) && checker.getSymbolAtLocation(key)?.valueDeclaration;
  const isFirstPart = origin && ts.isBindingElement(origin) && origin.parent.elements[0] === origin;
  let list = origin ? listBehind(isFirstPart ? origin.parent.parent : origin) : undefined;
  for (let inner = list; inner; inner = receiverOf(list, /^(filter|sort|reverse|slice)$/))
    list = withoutWrappers(inner);
  return list;
}

/**
 * Whether a key comes from a list of an object's keys. Such a key is text, whatever type it is
 * asserted to have.
 */
function isListedKey(key: ts.Expression, checker: ts.TypeChecker): boolean {
  const list = sourceOf(key, checker);
  const origin = list && resolveName(list, checker)?.valueDeclaration;
  const source = (origin as Partial<ts.VariableDeclaration> | undefined)?.initializer ?? list;
  return !!source && /^Object\.(keys|entries)\([^()]*\)$/.test(withoutWrappers(source).getText());
}

/** Whether the code proves that a key is a member's name. Its type is no proof, since that may come from an assertion. */
function isProvenName(key: ts.Expression, subject: DeclaredEnum, checker: ts.TypeChecker): boolean {
  const bare = withoutWrappers(key);
  const origin = ts.isIdentifier(bare) && checker.getSymbolAtLocation(bare)?.valueDeclaration;
  if (sourceOf(bare, checker)?.getText() === `Object.keys(${subject.name})`) return true;
  const value = origin ? isSlot(origin) && isConstant(origin) && origin.initializer : bare;
  return !!value && ts.isStringLiteralLike(value) && isMemberName(subject, value.text);
}

/** A `claimed name` is typed as a member's name, but may be any text at run time. */
export type KeyKind = 'name' | 'claimed name' | 'member' | 'number' | 'unclear';

export function kindOfKey(
  key: ts.Expression,
  subject: DeclaredEnum,
  checker: ts.TypeChecker,
): KeyKind {
  const bare = withoutWrappers(key);
  if (isBinaryWith(key, ',')) return 'unclear';
  const claimed = alternativesOf(key, checker);
  const actual = alternativesOf(bare, checker);
  const isName = (type: ts.Type): boolean =>
    type.isStringLiteral() && isMemberName(subject, type.value);
  const mayBe = (flags: ts.TypeFlags): boolean => actual.some((type) => isOfKind(type, flags));

  if (actual.every(isName)) return isProvenName(key, subject, checker) ? 'name' : 'claimed name';
  if (claimed.every(isName)) return mayBe(ts.TypeFlags.NumberLike) ? 'unclear' : 'claimed name';
  if (!claimed.every((type) => isOfKind(type, ts.TypeFlags.NumberLike))) return 'unclear';
  if (isListedKey(bare, checker) || mayBe(ts.TypeFlags.StringLike)) return 'unclear';
  const values = new Set(subject.members.map(({ value }) => value));
  const isMember = claimed.every((type) => type.isNumberLiteral() && values.has(type.value));
  return isMember ? 'member' : 'number';
}
