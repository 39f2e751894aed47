import { existsSync } from 'node:fs';
import ts from 'typescript';
import { isComponent } from '../../project/components.js';
import { diskNameOf } from '../../script-names.js';
import { isAmbient, lastNameOf, walk } from '../../syntax.js';

// The declarations through which a value is followed. To give it to any other is to hand it on.

export const usesAngular = ({ text }: ts.SourceFile): boolean => text.includes('@angular/core');

const isConstant = (node: ts.Node): node is ts.VariableDeclaration =>
  ts.isVariableDeclaration(node) && !!(node.parent.flags & ts.NodeFlags.Const);

/**
 * Whether a framework shows a declaration where it is not followed: what a Svelte script exports,
 * and the fields of a class in a component, or beside an HTML file of its name as in Aurelia.
 */
function isShownByFramework(node: ts.Declaration): boolean {
  const file = node.getSourceFile();
  const path = diskNameOf(file.fileName);
  if (!ts.isPropertyDeclaration(node))
    return (
      path.endsWith('.svelte') && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)
    );
  return isComponent(path) || (!usesAngular(file) && existsSync(path.replace(/\.\w+$/, '.html')));
}

/** Such a field would be part of what it reads. */
export function readsThis(field: ts.PropertyDeclaration): boolean {
  let reads = false;
  walk(field, ({ kind }) => void (reads ||= kind === ts.SyntaxKind.ThisKeyword));
  return reads;
}

/** A constant or a field, with a name and a value. */
export type Binding = (ts.VariableDeclaration | ts.PropertyDeclaration) & {
  readonly name: ts.MemberName;
  readonly initializer: ts.Expression;
};

/** It may look at the disk, so ask only about a value that holds an enum. */
export function isBinding(node: ts.Node): node is Binding {
  if (!isConstant(node) && !ts.isPropertyDeclaration(node)) return false;
  if (!ts.isMemberName(node.name) || !node.initializer) return false;
  return !(ts.isPropertyDeclaration(node) && readsThis(node)) && !isShownByFramework(node);
}

/** `const K = Kind`, or `readonly Tab = Tab` in a class: a binding that keeps its value's type. */
export function isAlias(node: ts.Node): node is Binding {
  if (!isBinding(node) || !lastNameOf(node.initializer)) return false;
  const { type, initializer } = node;
  return !type || (ts.isTypeQueryNode(type) && type.exprName.getText() === initializer.getText());
}

/** `const Color: typeof import('./color').Color` in a declaration file, as auto-imports are declared. */
export const isAutoImport = (node: ts.Node): node is ts.VariableDeclaration =>
  ts.isVariableDeclaration(node) && !!node.type && isAmbient(node);

/** The name of the property that an access reads, if it is written out. */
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

/** The name of the property that is read from a value, if it is written out. */
export const keyReadFrom = ({ parent }: ts.Node): string | undefined =>
  ts.isBindingElement(parent) ? undefined : keyReadBy(parent);

/** The module or namespace that is `this` in a function, when that is called as its property. */
export function exporterOf(owner: ts.Node): ts.Node | undefined {
  const [first] = ts.isFunctionLike(owner) ? owner.parameters : [];
  const type = first?.name.getText() === 'this' ? first.type : undefined;
  if (type && ts.isTypeReferenceNode(type)) return undefined;
  const declaration = ts.isFunctionExpression(owner) ? owner.parent : owner;
  if (!ts.isFunctionDeclaration(declaration) && !ts.isVariableDeclaration(declaration))
    return undefined;
  const { parent: home } = ts.findAncestor(declaration, ts.isStatement)!;
  if (ts.isModuleBlock(home)) return home.parent.name;
  const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  return isExported ? home : undefined;
}

const readsArguments = (owner: ts.Node): boolean => /\barguments\b/.test(owner.getText());

/** The function in `promise.then((value) => …)`. */
export function callbackOn({ parent }: ts.Node): ts.SignatureDeclaration | undefined {
  const call =
    ts.isPropertyAccessExpression(parent) && parent.name.text === 'then' && parent.parent;
  const [callback] = call && ts.isCallExpression(call) ? call.arguments : [];
  if (callback && ts.isArrowFunction(callback)) return callback;
  const isPlain = callback && ts.isFunctionExpression(callback) && !readsArguments(callback);
  return isPlain ? callback : undefined;
}

/** The promise whose value a parameter receives. */
export function promiseBehind(parameter: ts.ParameterDeclaration): ts.Expression | undefined {
  const { parent: callback } = parameter;
  const callee = ts.isCallExpression(callback.parent) && callback.parent.expression;
  const promise = callee && ts.isPropertyAccessExpression(callee) && callee.expression;
  const receivesIt = promise && callbackOn(promise) === callback;
  return receivesIt && callback.parameters[0] === parameter ? promise : undefined;
}

/** Whether a declaration takes a value whole, or takes it apart so that `key` gets a plain name. */
export function takesByName(node: ts.Node, key: unknown): boolean {
  if (!isConstant(node) && !ts.isParameter(node)) return false;
  if (ts.isParameter(node) && node.dotDotDotToken) return false;
  if (!ts.isObjectBindingPattern(node.name)) return ts.isIdentifier(node.name);
  return node.name.elements.every((element) => {
    const taken = keyReadBy(element);
    const isPlain = ts.isIdentifier(element.name) && !element.initializer;
    const leadsElsewhere = typeof key === 'string' && taken !== key && taken !== 'default';
    return taken !== undefined && (isPlain || leadsElsewhere);
  });
}
