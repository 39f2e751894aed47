import { ts } from 'ts-morph';
import { insert, replace, type Edit } from '../edits.js';
import type { Writer } from '../model.js';
import { isAutoImport } from './aliases.js';
import { rewriteAt, STAYS, type Finding } from './finding.js';
import { asMembers } from './idioms/whole-object.js';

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

function keyofToEnumKey(node: ts.TypeOperatorNode, name: ts.Node, writer: Writer): Edit[] {
  if (!writer.takesImport) return [insert(name.end, '.members')];
  const gap = node.getSourceFile().text.slice(node.type.pos, node.type.getStart());
  const comments = gap.trim() && gap.trimStart();
  return [
    replace(node.getStart(), node.type.getStart(), `${writer.library('EnumKey')}<${comments}`),
    insert(node.end, '>'),
  ];
}

/** Auto-imports are declared as globals, and again for Vue's templates. Their uses are followed. */
const declaresAutoImport = (query: ts.Node): boolean =>
  isAutoImport(query.parent) ||
  ts.findAncestor(query, ts.isInterfaceDeclaration)?.name.text === 'ComponentCustomProperties';

/** What becomes of a type that names the enum. */
export function classifyTypeUse(name: ts.Node, type: ts.TypeNode): Finding {
  const isQuery = ts.isTypeQueryNode(type) || (ts.isImportTypeNode(type) && type.isTypeOf);
  if (ts.isQualifiedName(name.parent)) {
    return isQuery ? STAYS : { memberType: { node: type, member: name.parent.right.text } };
  }
  if (!isQuery) return STAYS;

  const query = withParentheses(type);
  const { parent } = query;
  if (ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword) {
    return { rewrite: rewriteAt(parent, (writer) => keyofToEnumKey(parent, name, writer)) };
  }
  const isIndexed = ts.isIndexedAccessTypeNode(parent) && parent.objectType === query;
  return isIndexed || declaresAutoImport(query) ? STAYS : asMembers(name);
}
