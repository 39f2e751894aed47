import ts from 'typescript';
import type { DeclaredEnum, Member, Obstacle } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile } from '../project/workspace.js';
import { placeAt } from '../syntax.js';

/** The properties that define-enum puts on every enum. The library promises not to add to them. */
export const HELPER_NAMES: ReadonlySet<string> = new Set([
  ...['values', 'keys', 'entries', 'members', 'has', 'hasKey', 'match', '~standard'],
  ...['parse', 'parseOr', 'safeParse', 'parseAll', 'partition'],
  ...['byValue', 'byOrdinal', 'fromKey', 'entryOf', 'entryBy'],
]);

function checkMember({ node, name, value }: Member, checker: ts.TypeChecker): Obstacle | undefined {
  if (value === undefined) return obstacles.computedValue(name)(node);
  if (typeof value === 'number' && !Number.isFinite(value))
    return obstacles.nonFiniteValue(name)(node);
  if (Object.is(checker.getConstantValue(node), -0)) return obstacles.negativeZero(name)(node);
  if (HELPER_NAMES.has(name)) return obstacles.helperName(name)(node);
  return name === '__proto__' ? obstacles.prototypeName(node) : undefined;
}

/** Whether a namespace holds only types. Such a namespace can merge with a constant too. */
export function holdsOnlyTypes(node: ts.Node): boolean {
  if (ts.isModuleBlock(node)) return node.statements.every(holdsOnlyTypes);
  if (ts.isModuleDeclaration(node)) return !node.body || holdsOnlyTypes(node.body);
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** Finds the problems in an enum's own declaration that prevent its conversion. */
export function checkDeclaration(
  { declaration, members }: DeclaredEnum,
  { sourceFile, project, checker }: ProjectFile,
): Obstacle[] {
  const broken = project.program
    .getSyntacticDiagnostics(sourceFile)
    .find(({ start }) => start >= declaration.getStart() && start <= declaration.end);
  if (broken) return [obstacles.syntaxError(placeAt(sourceFile, broken.start))];

  const parts = checker.getSymbolAtLocation(declaration.name)?.declarations ?? [];
  const others = parts.filter((part) => part !== declaration && !holdsOnlyTypes(part));
  return [
    ...others.map((part) => obstacles.merged(part)),
    ...(members.length === 0 ? [obstacles.noMembers()] : []),
    ...members.flatMap((member) => checkMember(member, checker) ?? []),
  ];
}
