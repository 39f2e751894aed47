import ts from 'typescript';
import type { ProjectFile } from '../../project/workspace.js';
import { symbolNamedBy } from '../../symbols.js';
import { hasModifier, walk, withWrappers } from '../../syntax.js';
import { keyReadFrom } from '../escapes/bindings.js';

/** A name in code that is emitted. */
export interface RuntimeReference {
  readonly node: ts.Identifier;
  /** What it reads, past imports and namespaces: `Color` for the `colors` in `colors.Color.Red`. */
  readonly target: ts.Symbol;
  /** The import or re-export that it goes through. */
  readonly link: ts.Node | undefined;
}

function isErased(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExportDeclaration(node) || ts.isExportSpecifier(node)) return node.isTypeOnly;
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isImportDeclaration(node) ||
    hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}

function isRead(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isExportSpecifier(parent)) return parent.name === name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name: declared, propertyName } = parent as Partial<ts.BindingElement>;
  return declared !== name && propertyName !== name;
}

export const isLinkStatement = (
  node: ts.Node,
): node is ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.ExportDeclaration =>
  ts.isImportDeclaration(node) ||
  ts.isImportEqualsDeclaration(node) ||
  (ts.isExportDeclaration(node) && !!node.moduleSpecifier);

/** Resolves names alone and asks for no types, so it costs a small part of a type check. */
export function findRuntimeReferences({ sourceFile, checker }: ProjectFile): RuntimeReference[] {
  const pastAlias = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function pastNamespaces(symbol: ts.Symbol, node: ts.Node): ts.Symbol {
    const value = withWrappers(node);
    const key = symbol.flags & ts.SymbolFlags.Module && keyReadFrom(value);
    const inner = key && checker.tryGetMemberInModuleExports(key, symbol);
    return inner ? pastNamespaces(pastAlias(inner), value.parent) : symbol;
  }

  function symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    const { parent } = name;
    return ts.isExportSpecifier(parent) && !parent.parent.parent.moduleSpecifier
      ? checker.getExportSpecifierLocalTargetSymbol(parent)
      : symbolNamedBy(name, checker);
  }

  const references: RuntimeReference[] = [];
  walk(sourceFile, (node) => {
    if (!ts.isIdentifier(node)) return !isErased(node);
    const symbol = isRead(node) && symbolOf(node);
    if (symbol) {
      const link = ts.findAncestor(symbol.declarations?.[0], isLinkStatement);
      references.push({ node, target: pastNamespaces(pastAlias(symbol), node), link });
    }
    return false;
  });
  return references;
}
