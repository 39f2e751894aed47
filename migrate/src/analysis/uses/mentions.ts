import ts from 'typescript';
import type { ProjectFile } from '../../project/workspace.js';
import { descendantsOf, isLink, isReference, isWrapper, withWrappers } from '../../syntax.js';
import type { Holding } from '../escapes/holding.js';
import { isMockingCall } from '../escapes/mock-calls.js';
import type { Scope, Tracer } from '../escapes/trace.js';
import type { BareUse } from '../idioms/idiom.js';
import type { Stray } from './strays.js';

/** A file that is searched for uses. */
export interface ReadFile extends Stray {
  readonly tracer: Tracer;
  /** The same file, if it is in the project. Only such a file has types and can be rewritten. */
  readonly own: ProjectFile | undefined;
}

/** An expression or a type's name whose value is an enum's object, or has one inside. */
export interface Mention extends Holding, BareUse {}

/** The `import('./orders')` in `vi.mock(import('./orders'))`, which only names the module. */
const namesMockedModule = (node: ts.Node): boolean =>
  !!node.parent && isMockingCall(node.parent) && node.parent.arguments[0] === node;

/** Every mention in a piece of code, outermost first. A template's code needs its `scope`. */
export function mentionsIn(root: ts.Node, { heldIn }: Tracer, scope?: Scope): Mention[] {
  // Imports and exports only pass a name on, and the tracer follows them.
  return descendantsOf(root, (node) => isLink(node) || namesMockedModule(node))
    .filter((node) => (ts.isIdentifier(node) ? isReference(node) : !isWrapper(node)))
    .flatMap((node) =>
      heldIn(node, scope).map((held) => ({ ...held, reference: node, object: withWrappers(node) })),
    );
}
