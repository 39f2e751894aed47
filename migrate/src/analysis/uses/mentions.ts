import ts from 'typescript';
import { isLink, isReference, isWrapper, walk } from '../../syntax.js';
import type { Holding } from '../escapes/holding.js';
import { namesMockedModule } from '../escapes/mock-calls.js';
import type { Scope, Tracer } from '../escapes/trace.js';

/** An expression or a type's name whose value is an enum's object, or has one inside. */
export interface Mention {
  readonly node: ts.Node;
  readonly holding: Holding;
}

/** Every mention in a file, or with a scope in a piece of a template, outermost first. */
export function mentionsIn(root: ts.Node, { heldIn }: Tracer, scope?: Scope): Mention[] {
  const mentions: Mention[] = [];
  walk(root, (node) => {
    // Imports and exports only pass a name on, and the tracer follows them.
    if (isLink(node) || (node.parent && namesMockedModule(node))) return false;
    const isOwnValue = ts.isIdentifier(node) ? isReference(node) : !isWrapper(node);
    for (const holding of isOwnValue ? heldIn(node, scope) : []) mentions.push({ node, holding });
    return true;
  });
  return mentions;
}
