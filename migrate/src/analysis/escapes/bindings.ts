import { existsSync } from 'node:fs';
import ts from 'typescript';
import { isComponent } from '../../project/components.js';
import { diskNameOf } from '../../script-names.js';
import {
  descendantsOf,
  hasFlag,
  isAmbient,
  isConstant,
  isSlot,
  keyReadBy,
  lastNameOf,
  type Slot,
} from '../../syntax.js';

// The declarations through which we can follow a value. A value that goes anywhere else counts as
// passed to unknown code.

/**
 * Whether a framework may pass a declaration to code that we do not read. That applies to the
 * exports of a Svelte script. It also applies to a class's fields, if the class is in a component
 * or its file is beside an HTML file of the same name.
 */
function isShownByFramework(node: ts.Declaration): boolean {
  const file = node.getSourceFile();
  const path = diskNameOf(file.fileName);
  if (!ts.isPropertyDeclaration(node))
    return path.endsWith('.svelte') && hasFlag(node, ts.ModifierFlags.Export);
  const usesAngular = file.text.includes('@angular/core');
  return isComponent(path) || (!usesAngular && existsSync(path.replace(/\.\w+$/, '.html')));
}

/** A field that reads `this` is not followed, since the instance would then hold itself. */
export const readsThis = (field: ts.PropertyDeclaration): boolean =>
  descendantsOf(field).some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword);

/**
 * Whether the node is a constant or a field with a name and a value. This may read the disk, so
 * call it only if the value holds an enum.
 */
export function isBinding(node: ts.Node): node is Slot {
  if (!isSlot(node) || !ts.isMemberName(node.name) || !node.initializer) return false;
  const isFollowed = ts.isPropertyDeclaration(node) ? !readsThis(node) : isConstant(node);
  return isFollowed && !isShownByFramework(node);
}

/** `const K = Kind`, or `readonly Tab = Tab` in a class: a binding that keeps its value's type. */
export function isAlias(node: ts.Node): node is Slot {
  if (!isBinding(node) || !lastNameOf(node.initializer!)) return false;
  const { type, initializer } = node;
  return !type || (ts.isTypeQueryNode(type) && type.exprName.getText() === initializer!.getText());
}

/** `const Color: typeof import('./color').Color` in a declaration file, as auto-imports are declared. */
export const isAutoImport = (node: ts.Node): node is ts.VariableDeclaration =>
  ts.isVariableDeclaration(node) && !!node.type && isAmbient(node);

/** The module or namespace that exports a function. It is the function's `this` in `all.run()`. */
export function exporterOf(owner: ts.Node): ts.Node | undefined {
  const [first] = ts.isFunctionLike(owner) ? owner.parameters : [];
  const type = first?.name.getText() === 'this' ? first.type : undefined;
  if (type && ts.isTypeReferenceNode(type)) return undefined;
  const declaration = ts.isFunctionExpression(owner) ? owner.parent : owner;
  if (!ts.isFunctionDeclaration(declaration) && !ts.isVariableDeclaration(declaration))
    return undefined;
  const { parent: home } = ts.findAncestor(declaration, ts.isStatement)!;
  if (ts.isModuleBlock(home)) return home.parent.name;
  return hasFlag(declaration, ts.ModifierFlags.Export) ? home : undefined;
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

/** Whether a declaration gives a value a plain name, or destructures it so that `key` gets one. */
export function takesByName(node: ts.Node, key: unknown): boolean {
  if (!isSlot(node) || (ts.isParameter(node) ? node.dotDotDotToken : !isConstant(node)))
    return false;
  if (!ts.isObjectBindingPattern(node.name)) return ts.isIdentifier(node.name);
  return node.name.elements.every((element) => {
    const taken = keyReadBy(element);
    const isPlain = ts.isIdentifier(element.name) && !element.initializer;
    const leadsElsewhere = typeof key === 'string' && taken !== key && taken !== 'default';
    return taken !== undefined && (isPlain || leadsElsewhere);
  });
}
