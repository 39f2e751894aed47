import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import type { EnumIndex } from '../enum-index.js';

/** The enums whose members a type admits, alone, in a union, or in an array or promise. */
export function enumsIn(type: ts.Type, checker: ts.TypeChecker, enumOf: EnumIndex): DeclaredEnum[] {
  if (type.flags & ts.TypeFlags.EnumLike) {
    const subject = enumOf(checker.getBaseTypeOfLiteralType(type).getSymbol());
    return subject ? [subject] : [];
  }
  const isContainer = checker.isArrayType(type) || type.getSymbol()?.name === 'Promise';
  const parts = type.isUnion()
    ? type.types
    : isContainer
      ? checker.getTypeArguments(type as ts.TypeReference)
      : [];
  return [...new Set(parts.flatMap((part) => enumsIn(part, checker, enumOf)))];
}
