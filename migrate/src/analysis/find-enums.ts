import ts from 'typescript';
import type { Input, Member, DeclaredEnum } from '../model.js';
import type { ProjectFile } from '../project/workspace.js';
import { resolveName } from '../symbols.js';
import { contains, hasModifier, isAmbient, walk } from '../syntax.js';

const isReference = (node: ts.Node): node is ts.Expression =>
  ts.isIdentifier(node) ||
  ts.isPropertyAccessExpression(node) ||
  ts.isElementAccessExpression(node);

function readInputs(initializer: ts.Expression, checker: ts.TypeChecker): Input[] {
  const inputs: Input[] = [];
  walk(initializer, (node) => {
    if (!isReference(node)) return true;
    const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
    const declaration = resolveName(name, checker)?.declarations?.[0];
    if (declaration) inputs.push({ node, declaration });
    return false;
  });
  return inputs;
}

/** `A = Other.A` stops being a constant expression once an earlier run has converted `Other`. */
function valueFromConvertedEnum(
  initializer: ts.Expression | undefined,
  checker: ts.TypeChecker,
): number | undefined {
  if (!initializer || !ts.isPropertyAccessExpression(initializer)) return undefined;
  const isConverted = checker.getTypeAtLocation(initializer.expression).getProperty('byValue');
  const type = checker.getTypeAtLocation(initializer);
  return isConverted && type.isNumberLiteral() ? type.value : undefined;
}

type BareMember = Omit<Member, 'isLastReader'>;

function readMember(node: ts.EnumMember, checker: ts.TypeChecker): BareMember {
  const { initializer } = node;
  const name = ts.isComputedPropertyName(node.name) ? node.name.expression : node.name;
  const value = checker.getConstantValue(node) ?? valueFromConvertedEnum(initializer, checker);
  return {
    node,
    name: ts.isIdentifier(name) || ts.isStringLiteralLike(name) ? name.text : name.getText(),
    // The compiler emits a negative zero as 0.
    value: value === 0 ? 0 : value,
    inputs: initializer ? readInputs(initializer, checker) : [],
    keepsLiteralType:
      !!initializer &&
      (isReference(initializer) || ts.isTemplateExpression(initializer)) &&
      checker.getTypeAtLocation(initializer).isLiteral(),
  };
}

const rootOf = (node: ts.Expression): ts.Expression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    ? rootOf(node.expression)
    : node;

/** What keeps a name in use: other code or an export, or only the plain form of a member. */
type Need = 'other code' | 'plain member' | undefined;

function needFor(name: ts.Node, checker: ts.TypeChecker): Need {
  const [declaration] = checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (declaration?.getSourceFile() !== name.getSourceFile() || ts.isEnumMember(declaration))
    return 'other code';
  const needs = new Set<Need>();
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) needs.add('other code');
  walk(name.getSourceFile(), (node) => {
    if (!ts.isIdentifier(node) || node.text !== name.getText() || node.parent === declaration)
      return;
    const member = ts.findAncestor(node, ts.isEnumMember);
    if (!member) needs.add('other code');
    else if (readMember(member, checker).keepsLiteralType) needs.add('plain member');
  });
  return needs.has('other code') ? 'other code' : [...needs][0];
}

/** Searches the file once for each name, however many members read it. */
function withLastReaders(members: readonly BareMember[], checker: ts.TypeChecker): Member[] {
  const needs = new Map<ts.Symbol | undefined, Need>();
  function isNeeded(name: ts.Node, { keepsLiteralType }: BareMember): boolean {
    const symbol = checker.getSymbolAtLocation(name);
    if (!needs.has(symbol)) needs.set(symbol, needFor(name, checker));
    return keepsLiteralType ? needs.get(symbol) === 'other code' : !!needs.get(symbol);
  }
  return members.map((member) => ({
    ...member,
    isLastReader: member.inputs.some(
      ({ node, declaration }) =>
        !contains(member.node.parent, declaration) && !isNeeded(rootOf(node), member),
    ),
  }));
}

function readEnum(declaration: ts.EnumDeclaration, checker: ts.TypeChecker): DeclaredEnum {
  const bare = declaration.members.map((member) => readMember(member, checker));
  const members = withLastReaders(bare, checker);
  return {
    name: declaration.name.text,
    declaration,
    members,
    isConst: hasModifier(declaration, ts.SyntaxKind.ConstKeyword),
    hasReverseMappings: members.some(({ value }) => typeof value !== 'string'),
    sharesValues: new Set(members.map(({ value }) => value)).size < members.length,
  };
}

/** A file's enums in source order, less the ambient ones, which are erasable as they are. */
export function enumDeclarationsIn(file: ts.SourceFile): ts.EnumDeclaration[] {
  const found: ts.EnumDeclaration[] = [];
  if (!file.text.includes('enum')) return found;
  walk(file, (node) => {
    if (ts.isEnumDeclaration(node) && !isAmbient(node)) found.push(node);
  });
  return found;
}

export const findEnums = ({ sourceFile, checker }: ProjectFile): DeclaredEnum[] =>
  enumDeclarationsIn(sourceFile).map((declaration) => readEnum(declaration, checker));
