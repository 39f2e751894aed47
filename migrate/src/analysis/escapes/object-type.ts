import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import { keyOf } from '../../syntax.js';

/** The declaration of the enum whose object has this type. */
export const enumBehind = (type: ts.Type): ts.EnumDeclaration | undefined =>
  type.flags & ts.TypeFlags.Object
    ? type.getSymbol()?.declarations?.find(ts.isEnumDeclaration)
    : undefined;

const WIDE = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

/** Whether an enum's object fits a type. The two may belong to different programs. */
export function mayBeObjectOf(
  subject: DeclaredEnum,
  declared: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  if (type.isUnion()) return type.types.some((each) => mayBeObjectOf(subject, each, checker));
  const exact = enumBehind(type);
  if (exact) return keyOf(exact) === keyOf(subject.declaration);
  if (!(type.flags & ts.TypeFlags.Object)) return !!(type.flags & WIDE) || type.isTypeParameter();
  const fitsIndex = ({ keyType, type: item }: ts.IndexInfo): boolean => {
    const givesNumbers = subject.hasReverseMappings && keyType !== checker.getNumberType();
    const given = givesNumbers ? checker.getNumberType() : checker.getStringType();
    return checker.isTypeAssignableTo(given, item);
  };
  return (
    type.getCallSignatures().length === 0 &&
    type.getProperties().every(({ name }) => subject.members.some((each) => each.name === name)) &&
    checker.getIndexInfosOfType(type).every(fitsIndex)
  );
}

/** Limits the search, because a type can expand for ever. */
const MOST_PARTS = 2000;

/** A type and the types in it, such as those of its properties, down to a depth. */
export function typesInside(
  type: ts.Type,
  checker: ts.TypeChecker,
  depth: number = Infinity,
): ts.Type[] {
  const depths = new Map([[type, 0]]);
  for (const [part, reached] of depths) {
    if (reached === depth || depths.size > MOST_PARTS) break;
    for (const inner of partsOf(part, checker))
      if (!depths.has(inner)) depths.set(inner, reached + 1);
  }
  return [...depths.keys()];
}

function partsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  return (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
    ? checker.getTypeArguments(type as ts.TypeReference)
    : type.getProperties().map((property) => checker.getTypeOfSymbol(property));
}
