import ts from 'typescript';
import type { NativeEnum } from '../model.js';
import { keyOf } from '../syntax.js';

/** The enum that a symbol stands for, among those given. */
export type EnumIndex = (symbol: ts.Symbol | undefined) => NativeEnum | undefined;

export function indexEnums(enums: readonly NativeEnum[]): EnumIndex {
  const byKey = new Map(enums.map((subject) => [keyOf(subject.declaration), subject]));
  return (symbol) => {
    const declaration = symbol?.declarations?.find(ts.isEnumDeclaration);
    return declaration && byKey.get(keyOf(declaration));
  };
}
