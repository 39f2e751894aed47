import ts from 'typescript';
import type { NativeEnum } from '../../model.js';
import { keyOf, withoutWrappers } from '../../syntax.js';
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

/** `claimed name` is a key that only a type assertion makes a name: at run time it may be any text. */
export type KeyKind = 'name' | 'claimed name' | 'member' | 'number' | 'unclear';

export function kindOfKey(
  key: ts.Expression,
  subject: NativeEnum,
  checker: ts.TypeChecker,
): KeyKind {
  const bare = withoutWrappers(key);
  if (ts.isBinaryExpression(key) && key.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return 'unclear';
  }
  const claimed = alternativesOf(key, checker);
  const actual = alternativesOf(bare, checker);
  const isName = (type: ts.Type): boolean =>
    type.isStringLiteral() && isMemberName(subject, type.value);
  const mayBe = (flags: ts.TypeFlags): boolean => actual.some((type) => isOfKind(type, flags));

  if (actual.every(isName)) return 'name';
  if (claimed.every(isName)) return mayBe(ts.TypeFlags.NumberLike) ? 'unclear' : 'claimed name';
  if (!claimed.every((type) => isOfKind(type, ts.TypeFlags.NumberLike))) return 'unclear';
  if (mayBe(ts.TypeFlags.StringLike)) return 'unclear';
  const values = new Set(subject.members.map(({ value }) => value));
  const isMember = claimed.every((type) => type.isNumberLiteral() && values.has(type.value));
  return isMember ? 'member' : 'number';
}

/** Whether a type is one of an enum's members. Each program has its own copy of that type. */
export function isMemberType(type: ts.Type, { declaration }: NativeEnum): boolean {
  const home = type.flags & ts.TypeFlags.EnumLike && type.getSymbol()?.valueDeclaration;
  return !!home && keyOf(ts.isEnumMember(home) ? home.parent : home) === keyOf(declaration);
}
