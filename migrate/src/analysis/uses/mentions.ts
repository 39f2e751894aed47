import ts from 'typescript';
import { isWrapper, lastNameOf, walk } from '../../syntax.js';
import type { Holding } from '../escapes/holding.js';
import type { Scope, Tracer } from '../escapes/trace.js';
import { namesMockedModule } from './mocks.js';

/** An expression or a type's name whose value is an enum's object, or has one inside. */
export interface Mention {
  readonly node: ts.Node;
  readonly holding: Holding;
}

/** Imports and exports only pass a name on, and the tracer follows them. */
const isLink = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) ||
  ts.isImportEqualsDeclaration(node) ||
  ts.isExportDeclaration(node);

/** Whether an identifier reads a value or names a type, and is no label of something else. */
function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name: declared, propertyName } = parent as Partial<ts.BindingElement>;
  return declared !== name && propertyName !== name && lastNameOf(parent) !== name;
}

/** Every mention in a file, or with a scope in a piece of a template, outermost first. */
export function mentionsIn(root: ts.Node, { heldIn }: Tracer, scope?: Scope): Mention[] {
  const mentions: Mention[] = [];
  walk(root, (node) => {
    if (isLink(node) || (node.parent && namesMockedModule(node))) return false;
    const isOwnValue = ts.isIdentifier(node) ? isReference(node) : !isWrapper(node);
    for (const holding of isOwnValue ? heldIn(node, scope) : []) mentions.push({ node, holding });
    return true;
  });
  return mentions;
}
