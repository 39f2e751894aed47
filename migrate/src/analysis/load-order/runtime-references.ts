import ts from 'typescript';
import type { ProjectFile } from '../../project/workspace.js';
import { symbolNamedBy } from '../../symbols.js';
import { descendantsOf, hasFlag, isReference, keyReadFrom, withWrappers } from '../../syntax.js';

/** A name that code reads as it runs. */
export interface RuntimeReference {
  readonly node: ts.Identifier;
  /** What it reads, past imports and namespaces: `Color` for the `colors` in `colors.Color.Red`. */
  readonly target: ts.Symbol;
  /** What declares the name itself, such as a part of an import. */
  readonly binding: ts.Declaration | undefined;
}

/** Whether nothing in a node is read as the module runs. */
export const readsNothing = (node: ts.Node): boolean =>
  ts.isPartOfTypeNode(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isImportDeclaration(node) ||
  ts.isExportDeclaration(node) ||
  hasFlag(node, ts.ModifierFlags.Ambient);

/** Resolves names alone and asks for no types, so it costs a small part of a type check. */
export function findRuntimeReferences({ sourceFile, checker }: ProjectFile): RuntimeReference[] {
  function targetOf(symbol: ts.Symbol, node: ts.Node): ts.Symbol {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const value = withWrappers(node);
    const key =
      target.flags & ts.SymbolFlags.Module &&
      !(target.flags & ts.SymbolFlags.Enum) &&
      keyReadFrom(value);
    const inner = key && checker.tryGetMemberInModuleExports(key, target);
    return inner ? targetOf(inner, value.parent) : target;
  }

  const names = descendantsOf(sourceFile, readsNothing).filter(ts.isIdentifier);
  return names.filter(isReference).flatMap((node) => {
    const symbol = symbolNamedBy(node, checker);
    return symbol
      ? { node, target: targetOf(symbol, node), binding: symbol.declarations?.[0] }
      : [];
  });
}
