import ts from 'typescript';
import { memoize } from '../collections.js';
import type { DeclaredEnum, Member } from '../model.js';
import { resolveName } from '../symbols.js';
import { contains, descendantsOf, hasFlag, isAccess, isAmbient, nodesIn } from '../syntax.js';

const isName = (node: ts.Node): node is ts.Expression => ts.isIdentifier(node) || isAccess(node);

function readInputs(initializer: ts.Expression, checker: ts.TypeChecker): Member['inputs'] {
  const names = descendantsOf(initializer, ({ parent }) => isName(parent)).filter(isName);
  return names.flatMap((node) => {
    const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
    const declaration = resolveName(name, checker)?.declarations?.[0];
    return declaration ? { node, declaration } : [];
  });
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
      (isName(initializer) || ts.isTemplateExpression(initializer)) &&
      checker.getTypeAtLocation(initializer).isLiteral(),
  };
}

const rootOf = (node: ts.Node): ts.Node => (isAccess(node) ? rootOf(node.expression) : node);

/** The members that read a name, if the file has no other use for it and does not export it. */
function onlyReadersOf(declaration: ts.Declaration, name: string): ts.EnumMember[] | undefined {
  if (ts.isEnumMember(declaration) || hasFlag(declaration, ts.ModifierFlags.Export))
    return undefined;
  const readers = nodesIn(declaration.getSourceFile(), ts.isIdentifier)
    .filter(({ text, parent }) => text === name && parent !== declaration)
    .map((node) => ts.findAncestor(node, ts.isEnumMember));
  return readers.every((reader) => !!reader) ? readers : undefined;
}

/** Searches the file once for each name, however many members read it. */
function withLastReaders(members: readonly BareMember[], checker: ts.TypeChecker): Member[] {
  const needFor = memoize((symbol: ts.Symbol | undefined) => {
    const [declaration] = symbol?.declarations ?? [];
    const isLocal = declaration?.getSourceFile() === members[0]!.node.getSourceFile();
    const readers = isLocal ? onlyReadersOf(declaration, symbol!.name) : undefined;
    if (!readers) return 'other code';
    return readers.some((each) => readMember(each, checker).keepsLiteralType) && 'plain member';
  });
  return members.map((member) => ({
    ...member,
    isLastReader: member.inputs.some(({ node, declaration }) => {
      if (contains(member.node.parent, declaration)) return false;
      const need = needFor(checker.getSymbolAtLocation(rootOf(node)));
      return !need || (need === 'plain member' && member.keepsLiteralType);
    }),
  }));
}

export function readEnum(declaration: ts.EnumDeclaration, checker: ts.TypeChecker): DeclaredEnum {
  const bare = declaration.members.map((member) => readMember(member, checker));
  const members = withLastReaders(bare, checker);
  return {
    name: declaration.name.text,
    declaration,
    members,
    isConst: hasFlag(declaration, ts.ModifierFlags.Const),
    hasReverseMappings: members.some(({ value }) => typeof value !== 'string'),
    sharesValues: new Set(members.map(({ value }) => value)).size < members.length,
  };
}

/** A file's enums in source order. Ambient ones are left out, since they are erasable already. */
export const enumDeclarationsIn = (file: ts.SourceFile): ts.EnumDeclaration[] =>
  file.text.includes('enum')
    ? nodesIn(file, ts.isEnumDeclaration).filter((node) => !isAmbient(node))
    : [];
