import { ts } from 'ts-morph';
import type { Use } from '../model.js';

/** The type that a dotted name belongs to, if it is in one. */
export function typeAround(name: ts.Node): ts.TypeNode | undefined {
  const { parent } = name;
  if (ts.isQualifiedName(parent)) return typeAround(parent);
  const isType =
    ts.isTypeReferenceNode(parent) || ts.isTypeQueryNode(parent) || ts.isImportTypeNode(parent);
  return isType ? parent : undefined;
}

const withParentheses = (type: ts.Node): ts.Node =>
  ts.isParenthesizedTypeNode(type.parent) ? withParentheses(type.parent) : type;

/** What must change in a type that names the enum, if anything. */
export function classifyTypeUse(name: ts.Node, type: ts.TypeNode): Use | undefined {
  const isQuery = ts.isTypeQueryNode(type) || (ts.isImportTypeNode(type) && type.isTypeOf);
  if (ts.isQualifiedName(name.parent)) {
    const member = name.parent.right.text;
    return isQuery ? undefined : { kind: 'member-type', node: type, member };
  }
  if (!isQuery) return undefined;

  const query = withParentheses(type);
  const { parent } = query;
  if (ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword) {
    return { kind: 'keyof', node: parent, name };
  }
  const isIndexed = ts.isIndexedAccessTypeNode(parent) && parent.objectType === query;
  return isIndexed ? undefined : { kind: 'whole-object', node: name };
}
