import ts from 'typescript';
import type { NativeEnum } from '../../model.js';
import { STAYS } from '../finding.js';
import { wideningOf } from '../widening.js';
import { isMemberName, memberAccessOf, type Idiom } from './idiom.js';

function destructuresMembers(node: ts.Node, subject: NativeEnum): boolean {
  if (!ts.isVariableDeclaration(node) || !ts.isObjectBindingPattern(node.name)) return false;
  return node.name.elements.every(({ dotDotDotToken, propertyName, name }) => {
    const key = propertyName ?? name;
    const isPlain = !dotDotDotToken && (ts.isIdentifier(key) || ts.isStringLiteral(key));
    return isPlain && isMemberName(subject, key.text);
  });
}

/** `Color.Red`, `const { Red } = Color` and `typeof Color`, which do at run time what they did. */
export const memberAccess: Idiom = (use) => {
  const access = memberAccessOf(use);
  if (access) return { adjustment: wideningOf(access, use) };
  const { parent } = use.object;
  return ts.isTypeOfExpression(parent) || destructuresMembers(parent, use.subject)
    ? STAYS
    : undefined;
};
