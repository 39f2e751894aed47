import ts from 'typescript';
import { distinct } from '../collections.js';
import type { DeclaredEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { descendantsOf, withoutWrappers, withWrappers } from '../syntax.js';
import { enumDeclarationOf, isMemberType, type EnumIndex } from './enum-index.js';
import type { Finding } from './finding.js';
import { alternativesOf } from './idioms/key-kind.js';
import { isVisibleOutside } from './visibility.js';

const BIT_OPERATOR = /^([|&^]|<<|>>>?)=?$/;
const MEETS_OPERATOR = 'its members meet a bit operator';

function bitOperandsOf(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node))
    return BIT_OPERATOR.test(ts.tokenToString(node.operatorToken.kind) ?? '')
      ? [node.left, node.right]
      : [];
  const isComplement =
    ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.TildeToken;
  return isComplement ? [node.operand] : [];
}

function findInFile({ sourceFile, checker }: ProjectFile, enumOf: EnumIndex): Finding[] {
  // An operator in a member's initializer only computes that member's value, which is harmless.
  return descendantsOf(sourceFile, ts.isEnumDeclaration).flatMap((node) => {
    const subjects = bitOperandsOf(node)
      .flatMap((operand) => distinct([operand, withoutWrappers(operand)]))
      .flatMap((operand) => alternativesOf(operand, checker))
      .flatMap((type) => enumOf(enumDeclarationOf(type)) ?? []);
    return distinct(subjects).map((subject) => {
      const wanted =
        withWrappers(node) === node && checker.getContextualType(node as ts.Expression);
      const isGivenBack = wanted && isMemberType(wanted, subject);
      const reason = isGivenBack ? 'the plain form would not compile' : MEETS_OPERATOR;
      return { subject, obstacle: obstacles.needsMirror(reason, node) };
    });
  });
}

/** Whether its values are mostly 1, 2, 4 and so on. */
function hasValuesOfFlags({ members }: DeclaredEnum): boolean {
  const values = new Set(members.map(({ value }) => value).filter(Boolean));
  const bits = [...values].filter((value) => Number.isInteger(Math.log2(Number(value))));
  const isStartedAsFlags = [1, 2, 4].every((bit) => values.has(bit)) && !values.has(3);
  return isStartedAsFlags && bits.length > values.size / 2;
}

/**
 * Finds a published enum that looks like flags. Its users combine the members in code that we
 * cannot see, so the declaration is the only evidence.
 */
function findPublishedFlags(subject: DeclaredEnum, { fileOf }: Workspace): Finding[] {
  const { declaration, members } = subject;
  if (!fileOf(declaration).shipping.isPublished || !isVisibleOutside(declaration)) return [];
  const flags = members.flatMap(({ node: { initializer } }) =>
    initializer && bitOperandsOf(initializer).length > 0 ? initializer : [],
  );
  if (flags[1]) return [{ subject, obstacle: obstacles.needsMirror(MEETS_OPERATOR, flags[0]!) }];
  const reason = 'its users may combine the single bits that it declares';
  const obstacle = obstacles.needsMirror(reason, declaration);
  return hasValuesOfFlags(subject) ? [{ subject, obstacle }] : [];
}

/**
 * Finds the enums whose members are used with a bit operator. They need a mirror: `A | B` is not a
 * member, but the plain form would type it as one, often without an error.
 */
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
