import ts from 'typescript';
import { groupBy, memoize } from './collections.js';
import type { Place } from './model.js';
import { diskNameOf } from './script-names.js';

/** Visits a tree in source order, and skips the children of a node for which `visit` is false. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  // A stack of its own, because generated code can nest deeper than the call stack allows.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** The nodes of one kind in a tree, in source order. */
export const nodesIn = <Kind extends ts.Node>(
  root: ts.Node,
  isKind: (node: ts.Node) => node is Kind,
): Kind[] => descendantsOf(root).filter(isKind);

/** The nodes of a tree in source order, without the subtrees that `isLeftOut` picks. */
export function descendantsOf(root: ts.Node, isLeftOut?: (node: ts.Node) => boolean): ts.Node[] {
  const nodes: ts.Node[] = [];
  walk(root, (node) => (isLeftOut?.(node) ? false : void nodes.push(node)));
  return nodes;
}

/** The smallest node that covers a range. A range in a comment gives the node that follows it. */
export function nodeCovering(node: ts.Node, start: number, end: number): ts.Node {
  const inner = ts.forEachChild(node, (child) =>
    child.pos <= start && end <= child.end ? child : undefined,
  );
  const isInComment = inner && end <= inner.getStart();
  return isInComment ? inner : inner ? nodeCovering(inner, start, end) : node;
}

export const fileNameOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** Identifies a node across programs. Each program may have its own copy of a file's tree. */
export const keyOf = (node: ts.Node): string => `${fileNameOf(node)}:${node.pos}:${node.kind}`;

export const placeAt = (file: ts.SourceFile, position: number): Place => ({
  fileName: diskNameOf(file.fileName),
  line: file.getLineAndCharacterOfPosition(position).line + 1,
});

export const placeOf = (node: ts.Node): Place => placeAt(node.getSourceFile(), node.getStart());

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end && fileNameOf(outer) === fileNameOf(inner);

/** Whether a declaration has one of these modifiers. A variable has those of its statement. */
export const hasFlag = (node: ts.Node, flags: ts.ModifierFlags): boolean =>
  !!(ts.getCombinedModifierFlags(node as ts.Declaration) & flags);

export const isConstant = (node: ts.Node): boolean =>
  !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) && ts.isVariableDeclaration(node);

/** A variable, a field or a parameter. */
export type Slot = ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration;

export const isSlot = (node: ts.Node): node is Slot =>
  ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node);

/** The comments and white space before a node. */
export const triviaOf = (node: ts.Node): string =>
  node.getFullText().slice(0, node.getLeadingTriviaWidth());

export const decoratorCallsOn = (node: ts.HasDecorators): ts.CallExpression[] =>
  (ts.getDecorators(node) ?? []).map(({ expression }) => expression).filter(ts.isCallExpression);

export const isAmbient = (node: ts.Node): boolean =>
  node.getSourceFile().isDeclarationFile ||
  !!ts.findAncestor(node, (outer) => hasFlag(outer, ts.ModifierFlags.Ambient));

/** Whether a statement stands directly in a file or namespace, where `declare` is allowed. */
export const isModuleLevel = (statement: ts.Node): boolean =>
  ts.isSourceFile(statement.parent) || ts.isModuleBlock(statement.parent);

export const isDirective = (node: ts.Node): boolean =>
  ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);

/** A statement that imports, or that exports a list of names. */
export type Link = ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.ExportDeclaration;

export const isLink = (node: ts.Node): node is Link =>
  ts.isImportDeclaration(node) ||
  ts.isImportEqualsDeclaration(node) ||
  ts.isExportDeclaration(node);

export function specifierOfLink(link: Link): ts.Expression | undefined {
  if (!ts.isImportEqualsDeclaration(link)) return link.moduleSpecifier;
  const { moduleReference: target } = link;
  return ts.isExternalModuleReference(target) ? target.expression : undefined;
}

export const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** Whether an identifier reads a value or names a type. A declaration's or a property's name does not. */
export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name: declared, propertyName } = parent as Partial<ts.BindingElement>;
  return declared !== name && propertyName !== name && lastNameOf(parent) !== name;
}

export const isWrapper = (node: ts.Node): node is ts.Expression & { expression: ts.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node);

/** The node with the parentheses and assertions around it, which do nothing at run time. */
export const withWrappers = (node: ts.Node): ts.Node =>
  isWrapper(node.parent) ? withWrappers(node.parent) : node;

export const withoutWrappers = (node: ts.Expression): ts.Expression =>
  isWrapper(node) ? withoutWrappers(node.expression) : node;

/** Whether a node is a binary expression with one of these operators. */
export const isBinaryWith = (node: ts.Node, ...operators: string[]): boolean =>
  ts.isBinaryExpression(node) && operators.includes(ts.tokenToString(node.operatorToken.kind)!);

export const isComparison = (node: ts.Node): boolean =>
  isBinaryWith(node, '===', '!==', '==', '!=');

/** Whether a node changes its first operand, as `=`, `+=`, `++` and `delete` do. */
export function isAssignment(node: ts.Node): boolean {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node))
    return node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment;
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken;
  return ts.isPostfixUnaryExpression(node) || ts.isDeleteExpression(node);
}

/** `vi.importActual`, however it is laid out. */
export function dottedNameOf(node: ts.Expression): string {
  const names: string[] = [];
  let root = node;
  for (; ts.isPropertyAccessExpression(root); root = root.expression) names.unshift(root.name.text);
  const isName = ts.isIdentifier(root) || ts.isMetaProperty(root) || ts.isToken(root);
  return [isName ? root.getText() : '', ...names].join('.');
}

/** `Color` in `Color` and in `colors.Color`. */
export function lastNameOf(node: ts.Node): ts.MemberName | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name;
  return ts.isQualifiedName(node) ? node.right : ts.isIdentifier(node) ? node : undefined;
}

/** The name of the property that an access or a part of a pattern reads, unless it is computed. */
export function keyReadBy(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node))
    return lastNameOf(node)?.text;
  const key = ts.isElementAccessExpression(node)
    ? node.argumentExpression
    : ts.isBindingElement(node) && !node.dotDotDotToken && (node.propertyName ?? node.name);
  const isWritten =
    key && (ts.isLiteralExpression(key) || (ts.isIdentifier(key) && ts.isBindingElement(node)));
  return isWritten ? key.text : undefined;
}

/** `Red` for the `Color` in `Color.Red` and in `Color['Red']`. */
export const keyReadFrom = ({ parent }: ts.Node): string | undefined =>
  ts.isBindingElement(parent) ? undefined : keyReadBy(parent);

/** The value of an object literal's property. */
export function propertyOf(object: ts.Node | undefined, name: string): ts.Expression | undefined {
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const property = object.properties.find(
    (each) => each.name?.getText().replace(/['"]/g, '') === name,
  );
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

export function namesDeclaredBy(statement: ts.Statement): string[] {
  const declarations: readonly ts.Node[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return declarations.flatMap((declaration) => {
    const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
    return name && ts.isIdentifier(name) ? [name.text] : [];
  });
}

const VALUE_DECLARATIONS = [
  ts.isVariableDeclaration,
  ts.isParameter,
  ts.isBindingElement,
  ts.isFunctionDeclaration,
  ts.isClassDeclaration,
  ts.isImportClause,
  ts.isImportSpecifier,
  ts.isNamespaceImport,
];

const declaresValue = (node: ts.Node): node is ts.NamedDeclaration =>
  VALUE_DECLARATIONS.some((isKind) => isKind(node)) && !isAmbient(node);

const valuesDeclaredIn = memoize((file: ts.SourceFile) =>
  groupBy(nodesIn(file, declaresValue), ({ name }) => name?.getText()),
);

/** Whether the file, or a function around a node, declares its own value under a global's name. */
export const isShadowed = (name: string, node: ts.Node): boolean =>
  (valuesDeclaredIn(node.getSourceFile()).get(name) ?? []).some(({ parent }) =>
    contains(ts.findAncestor(parent, ts.isFunctionLike) ?? node.getSourceFile(), node),
  );

export const isIdentifierName = (text: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
