import ts from 'typescript';
import type { NativeEnum } from '../model.js';
import { resolveName } from '../symbols.js';
import { isAmbient, lastNameOf } from '../syntax.js';
import type { EnumIndex } from './enum-index.js';

/** `const K = Kind`, or `readonly Tab = Tab` in a class. */
export type Alias = (ts.VariableDeclaration | ts.PropertyDeclaration) & {
  readonly name: ts.MemberName;
  readonly initializer: ts.Expression;
};

export function isAlias(node: ts.Node): node is Alias {
  const isConstant = ts.isVariableDeclaration(node) && !!(node.parent.flags & ts.NodeFlags.Const);
  if (!isConstant && !ts.isPropertyDeclaration(node)) return false;
  const { name, type, initializer } = node;
  const keepsType =
    !type || (ts.isTypeQueryNode(type) && type.exprName.getText() === initializer?.getText());
  return ts.isMemberName(name) && keepsType && !!initializer && !!lastNameOf(initializer);
}

/** `const Color: typeof import('./color').Color` in a declaration file, as auto-imports are declared. */
export const isAutoImport = (node: ts.Node): node is ts.VariableDeclaration =>
  ts.isVariableDeclaration(node) && !!node.type && isAmbient(node);

/** The enum whose object a name holds. */
export interface Holding {
  readonly subject: NativeEnum;
  /** The declaration that the name goes through, if it is not the enum's own. */
  readonly alias?: Alias;
}

export function findHolding(
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
  enumOf: EnumIndex,
): Holding | undefined {
  const followed: Alias[] = [];
  for (let next = symbol; next;) {
    const declaration: ts.Node | undefined = next.valueDeclaration;
    const type =
      declaration && isAutoImport(declaration) ? checker.getTypeOfSymbol(next) : undefined;
    const subject = enumOf(type && type.flags & ts.TypeFlags.Object ? type.getSymbol() : next);
    if (subject) return { subject, alias: followed[0] };
    if (!declaration || !isAlias(declaration) || followed.includes(declaration)) break;
    followed.push(declaration);
    next = resolveName(declaration.initializer, checker);
  }
  return undefined;
}
