import ts from 'typescript';
import type { DeclaredEnum } from '../model.js';
import { keyOf } from '../syntax.js';

/** The enum that a symbol stands for, among those given. */
export type EnumIndex<Subject = DeclaredEnum> = (
  symbol: ts.Symbol | undefined,
) => Subject | undefined;

export function indexEnums<Subject extends DeclaredEnum>(
  enums: readonly Subject[],
): EnumIndex<Subject> {
  const byKey = new Map(enums.map((subject) => [keyOf(subject.declaration), subject]));
  return (symbol) => {
    const declaration = symbol?.declarations?.find(ts.isEnumDeclaration);
    return declaration && byKey.get(keyOf(declaration));
  };
}
