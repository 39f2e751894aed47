import ts from 'typescript';
import { holdsLoadedModule, withWrappers } from '../syntax.js';

/** Whether a namespace goes where its exports cannot be followed. `spyOn(api, 'get')` names one. */
function isHandedOn(namespace: ts.Node): boolean {
  const object = withWrappers(namespace);
  const { parent } = object;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const position = parent.arguments?.findIndex((argument) => argument === object) ?? -1;
    const next = parent.arguments?.[position + 1];
    const namesAnExport = !!next && ts.isStringLiteralLike(next);
    return position !== -1 && !namesAnExport && parent.expression.getText() !== 'Object.keys';
  }
  if (ts.isVariableDeclaration(parent) && parent.initializer === object) {
    return (
      !ts.isObjectBindingPattern(parent.name) ||
      parent.name.elements.some(({ dotDotDotToken }) => dotDotDotToken)
    );
  }
  return (
    ts.isSpreadAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isConditionalExpression(parent) ||
    (ts.isArrowFunction(parent) && parent.body === object) ||
    (ts.isBinaryExpression(parent) && /^(=|\?\?|\|\|)$/.test(parent.operatorToken.getText())) ||
    ((ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) &&
      parent.initializer === object)
  );
}

/** Whether code takes a namespace's exports without naming them, so that no use can be followed. */
function isBrowsed(namespace: ts.Node): boolean {
  const object = withWrappers(namespace);
  const { parent } = object;
  return ts.isElementAccessExpression(parent)
    ? parent.expression === object && !ts.isStringLiteralLike(parent.argumentExpression)
    : ts.isCallExpression(parent) && /^Object\.(values|entries)$/.test(parent.expression.getText());
}

/** The exports that a mention of a module or namespace gives away without naming them. */
export function exportsExposedBy(
  reference: ts.Node,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): ts.Symbol[] {
  const { flags, valueDeclaration } = symbol;
  const isLoaded = !!valueDeclaration && holdsLoadedModule(valueDeclaration);
  if (!isLoaded && !(flags & ts.SymbolFlags.ValueModule)) return [];
  // A class or function with a namespace is handed on to be called.
  const isCallable = flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function);
  if (!isBrowsed(reference) && (isCallable || !isHandedOn(reference))) return [];
  return isLoaded
    ? checker.getTypeOfSymbol(symbol).getProperties()
    : checker.getExportsOfModule(symbol);
}
