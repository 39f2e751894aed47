import ts from 'typescript';
import type { Workspace } from '../project/workspace.js';
import { findHolding } from './aliases.js';
import type { EnumIndex } from './enum-index.js';
import type { Mention } from './find-mentions.js';

const MAY_BE_AN_OBJECT =
  ts.TypeFlags.Object |
  ts.TypeFlags.NonPrimitive |
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.TypeParameter;

function declaresOrTakes(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent))
    return (
      ts.isObjectBindingPattern(parent.parent) && (parent.propertyName ?? parent.name) === name
    );
  return (
    (ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent)) && parent.name === name
  );
}

/**
 * The names under which a property may be read with no trace of the class that has it: by
 * destructuring, or through a base class or another type that declares the same name.
 */
export function findLooseProperties(
  { fileOf }: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
): Set<string> {
  const loose = mentions.filter(({ node, symbol }) => {
    if (!declaresOrTakes(node)) return false;
    const { checker } = fileOf(node);
    const isKey = ts.isBindingElement(node.parent) && node.parent.propertyName === node;
    const holding = findHolding(symbol, checker, enumOf);
    if (holding) return isKey && !!holding.alias;
    const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
    return !!(type.flags & MAY_BE_AN_OBJECT) && !checker.isArrayType(type);
  });
  return new Set(loose.map(({ node }) => node.getText()));
}
