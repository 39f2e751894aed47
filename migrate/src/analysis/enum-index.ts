import ts from 'typescript';
import { distinct } from '../collections.js';
import type { DeclaredEnum } from '../model.js';
import { keyOf } from '../syntax.js';

/** Finds the enum that a symbol or a declaration stands for. */
export type EnumIndex<Subject = DeclaredEnum> = (
  name: ts.Symbol | ts.Declaration | undefined,
) => Subject | undefined;

export function indexEnums<Subject extends DeclaredEnum>(
  enums: readonly Subject[],
): EnumIndex<Subject> {
  const byKey = new Map(enums.map((subject) => [keyOf(subject.declaration), subject]));
  return (name) => {
    const node = name && 'kind' in name ? name : name?.declarations?.find(ts.isEnumDeclaration);
    return node && byKey.get(keyOf(node));
  };
}

/** The declaration of the enum that a type is, or is a member of. */
export function enumDeclarationOf(type: ts.Type): ts.Declaration | undefined {
  const home = type.flags & ts.TypeFlags.EnumLike ? type.getSymbol()?.valueDeclaration : undefined;
  return home && ts.isEnumMember(home) ? home.parent : home;
}

export function isMemberType(type: ts.Type, { declaration }: DeclaredEnum): boolean {
  const home = enumDeclarationOf(type);
  return !!home && keyOf(home) === keyOf(declaration);
}

/** The enums whose members a type admits: alone, in a union, or in an array or a promise. */
export function enumsIn(type: ts.Type, checker: ts.TypeChecker, enumOf: EnumIndex): DeclaredEnum[] {
  const subject = enumOf(enumDeclarationOf(type));
  if (subject) return [subject];
  const isContainer = checker.isArrayType(type) || type.getSymbol()?.name === 'Promise';
  const items = isContainer ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const parts = type.isUnion() ? type.types : items;
  return distinct(parts.flatMap((part) => enumsIn(part, checker, enumOf)));
}
