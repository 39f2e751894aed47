import ts from 'typescript';
import { insert } from '../../edits.js';
import { rewriteAt } from '../finding.js';
import { memberAccessOf, memberTypeOf, type Idiom } from './idiom.js';

function isPublicConstant(node: ts.Node): node is ts.VariableDeclaration | ts.PropertyDeclaration {
  if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node)) return false;
  const flags = ts.getCombinedModifierFlags(node);
  return ts.isPropertyDeclaration(node)
    ? !!(flags & ts.ModifierFlags.Readonly) && !(flags & ts.ModifierFlags.Private)
    : !!(flags & ts.ModifierFlags.Export) && !!(node.parent.flags & ts.NodeFlags.Const);
}

/**
 * `export const first = Color.Red` gets an annotation. Without one, the compiler emits a
 * declaration that names the tag and does not import it.
 */
export const exportedMember: Idiom = (use) => {
  const access = memberAccessOf(use);
  const { file, subject } = use;
  if (!access || !file.hasDeclarations || !file.isTyped) return undefined;
  const { parent } = access;
  const isElsewhere = file.sourceFile.fileName !== subject.declaration.getSourceFile().fileName;
  if (!isElsewhere || !isPublicConstant(parent) || parent.type) return undefined;
  const annotation = insert(parent.name.end, `: ${memberTypeOf(access)}`);
  return { rewrites: [rewriteAt(parent, [annotation], { forms: ['mirror', 'object'] })] };
};
