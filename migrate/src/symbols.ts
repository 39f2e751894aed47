import ts from 'typescript';
import { lastNameOf } from './syntax.js';

/** The symbol that a name stands for, which may be an import. */
export function symbolNamedBy(name: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

/** What a symbol is in the end: past imports, and past `const { Color } = await import('…')`. */
export function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  if (symbol.flags & ts.SymbolFlags.Alias) {
    const aliased = checker.getAliasedSymbol(symbol);
    return aliased.flags & ts.SymbolFlags.Alias ? aliased : targetOf(aliased, checker);
  }
  const element = symbol.valueDeclaration;
  if (element && ts.isBindingElement(element) && ts.isObjectBindingPattern(element.parent)) {
    const key = element.propertyName ?? element.name;
    const property =
      ts.isIdentifier(key) && checker.getTypeAtLocation(element.parent).getProperty(key.text);
    if (property && property.flags & (ts.SymbolFlags.Alias | ts.SymbolFlags.Enum)) {
      return targetOf(property, checker);
    }
  }
  return symbol;
}

export function resolveName(name: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = symbolNamedBy(name, checker);
  return symbol && targetOf(symbol, checker);
}

/** Where an imported name, or a property of one, comes from. It needs no types for that module. */
export function originOfName(
  node: ts.Node,
  checker: ts.TypeChecker,
): { module: string; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    const outer = originOfName(node.expression, checker);
    return outer && { module: outer.module, name: node.name.text };
  }
  const binding = ts.isIdentifier(node)
    ? checker.getSymbolAtLocation(node)?.declarations?.[0]
    : undefined;
  const specifier = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
  if (!binding || !specifier || !ts.isStringLiteral(specifier)) return undefined;
  const name = ts.isImportSpecifier(binding)
    ? (binding.propertyName ?? binding.name)
    : lastNameOf(node);
  return name && { module: specifier.text, name: name.text };
}
