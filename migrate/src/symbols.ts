import { ts } from 'ts-morph';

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
