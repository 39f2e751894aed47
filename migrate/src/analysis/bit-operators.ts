import ts from 'typescript';
import type { DeclaredEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { walk, withoutWrappers, withWrappers } from '../syntax.js';
import type { EnumIndex } from './enum-index.js';
import type { Finding } from './finding.js';
import { alternativesOf } from './idioms/key-kind.js';
import { isVisibleOutside } from './visibility.js';

const BIT_OPERATOR = /^([|&^]|<<|>>>?)=?$/;

function bitOperandsOf(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node))
    return BIT_OPERATOR.test(ts.tokenToString(node.operatorToken.kind) ?? '')
      ? [node.left, node.right]
      : [];
  const isComplement =
    ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.TildeToken;
  return isComplement ? [node.operand] : [];
}

function enumsIn(
  types: readonly ts.Type[],
  enumOf: EnumIndex,
  checker: ts.TypeChecker,
): DeclaredEnum[] {
  return types.flatMap((type) => {
    const home = type.flags & ts.TypeFlags.EnumLike && type.getSymbol()?.valueDeclaration;
    const declaration = home && (ts.isEnumMember(home) ? home.parent : home);
    const name = declaration && ts.getNameOfDeclaration(declaration);
    return (name && enumOf(checker.getSymbolAtLocation(name))) || [];
  });
}

function findInFile({ sourceFile, checker }: ProjectFile, enumOf: EnumIndex): Finding[] {
  const findings: Finding[] = [];
  walk(sourceFile, (node) => {
    // What a member is made of becomes its value, which is in the type.
    if (ts.isEnumDeclaration(node)) return false;
    const operands = bitOperandsOf(node)
      .flatMap((operand) => [...new Set([operand, withoutWrappers(operand)])])
      .flatMap((operand) => alternativesOf(operand, checker));
    for (const subject of new Set(enumsIn(operands, enumOf, checker))) {
      const wanted = checker.getContextualType(withWrappers(node) as ts.Expression);
      const isGivenBack =
        withWrappers(node) === node &&
        !!wanted &&
        enumsIn([wanted], enumOf, checker).includes(subject);
      findings.push({ subject, obstacle: obstacles.meetsBitOperator(node, isGivenBack) });
    }
    return true;
  });
  return findings;
}

/** 1, 2, 4 and so on, however they are written, with few others among them. */
function hasValuesOfFlags({ members }: DeclaredEnum): boolean {
  const values = new Set(members.map(({ value }) => value).filter(Boolean));
  const bits = [...values].filter((value) => Number.isInteger(Math.log2(Number(value))));
  const isStartedAsFlags = [1, 2, 4].every((bit) => values.has(bit)) && !values.has(3);
  return isStartedAsFlags && bits.length > values.size / 2;
}

/** The code that combines a published set of flags is its users', so only the declaration can show it. */
function findPublishedFlags(subject: DeclaredEnum, { fileOf }: Workspace): Finding[] {
  const { declaration, members } = subject;
  if (!fileOf(declaration).shipping.isPublished || !isVisibleOutside(declaration)) return [];
  const flags = members.flatMap(({ node: { initializer } }) =>
    initializer && bitOperandsOf(initializer).length > 0 ? initializer : [],
  );
  if (flags.length > 1)
    return [{ subject, obstacle: obstacles.meetsBitOperator(flags[0]!, false) }];
  return hasValuesOfFlags(subject)
    ? [{ subject, obstacle: obstacles.publishedBits(declaration) }]
    : [];
}

/** A mask is no member. The plain form's type would say that it is one, often with no error to show it. */
export function checkBitOperators(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  enumOf: EnumIndex,
): Finding[] {
  const numeric = enums.filter(({ hasReverseMappings }) => hasReverseMappings);
  if (numeric.length === 0) return [];
  return [
    ...[...workspace.files.values()].flatMap((file) => findInFile(file, enumOf)),
    ...numeric.flatMap((subject) => findPublishedFlags(subject, workspace)),
  ];
}
