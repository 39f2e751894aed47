import ts from 'typescript';
import { insert, replace } from '../../edits.js';
import { FORMS, type CodeEdit, type DeclaredEnum, type Rewrite } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Project } from '../../project/workspace.js';
import { fileNameOf, isModuleLevel, triviaOf } from '../../syntax.js';
import { isRecordedInMetadata, METADATA_NOTE } from '../decorator-metadata.js';
import { isAlias, isAutoImport } from '../escapes/bindings.js';
import { rewriteAt, rewriting, STAYS, type Verdict } from '../finding.js';
import { isMemberName, type ObjectUse } from '../idioms/idiom.js';
import { asMembers } from '../idioms/whole-object.js';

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

function keyofToEnumKey(node: ts.TypeOperatorNode): CodeEdit[] {
  const gap = triviaOf(node.type);
  const comments = gap.trim() && gap.trimStart();
  return [
    { ...replace(node.getStart(), node.type.getStart(), `<${comments}`), imports: 'EnumKey' },
    insert(node.end, '>'),
  ];
}

const TAKES_NO_KEYS = /^((Readonly)?(Array|Set|Map)|Promise)$/;

/** Whether a union may give the keys of a mapped type, as in `Record<Color | string, …>`, itself or through an alias. */
function mayBeKeys({ parent }: ts.Node, { sourceFiles }: Project): boolean {
  if (ts.isTypeReferenceNode(parent)) return !TAKES_NO_KEYS.test(parent.typeName.getText());
  if (!ts.isTypeAliasDeclaration(parent)) return ts.isTypeParameterDeclaration(parent);
  // Any type argument, constraint or further alias could end up as keys.
  const asKeys = new RegExp(
    `(<|\\b(in|extends|type \\w+ =)\\s)[\\s\\w.|,]*\\b${parent.name.text}\\b`,
  );
  return sourceFiles.some(({ text }) => asKeys.test(text));
}

/**
 * `Color | string` becomes `Color | (string & {})`. Otherwise the compiler would drop the literals,
 * and lint rules report that. A union that is used as keys is not changed, because each literal
 * would become a required key.
 */
function besidePrimitive({ type, subject, file }: TypeUse): Rewrite[] {
  const kinds = new Set<string>(subject.members.map(({ value }) => typeof value));
  const primitive =
    ts.isUnionTypeNode(type.parent) && type.parent.types.find((part) => kinds.has(part.getText()));
  if (!primitive || mayBeKeys(withParentheses(type.parent), file.project)) return [];
  const edits = [replace(primitive.getStart(), primitive.end, `(${primitive.getText()} & {})`)];
  return [rewriteAt(primitive, edits, { forms: ['plain'] })];
}

/** Auto-imports are declared as globals, and again for Vue's templates. Their uses are followed. */
const declaresAutoImport = (query: ts.Node): boolean =>
  isAutoImport(query.parent) ||
  ts.findAncestor(query, ts.isInterfaceDeclaration)?.name.text === 'ComponentCustomProperties';

const isQuery = (type: ts.TypeNode): boolean =>
  ts.isTypeQueryNode(type) || (ts.isImportTypeNode(type) && type.isTypeOf);

/** Whether a type that names the enum means the same afterwards: `Color` and `typeof Color.Red`. */
export const staysAsType = (name: ts.Node, type: ts.TypeNode): boolean =>
  isQuery(type) === ts.isQualifiedName(name.parent);

/** A type that names an enum. */
interface TypeUse extends ObjectUse {
  readonly type: ts.TypeNode;
}

/** `typeof Color`, the type of the object. */
function classifyQuery({ subject, reference, type, file }: TypeUse): Verdict {
  const query = withParentheses(type);
  const { parent } = query;
  if (ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword) {
    return file.takesImport ? rewriting(parent, keyofToEnumKey(parent)) : asMembers(reference);
  }
  const isIndexed = ts.isIndexedAccessTypeNode(parent) && parent.objectType === query;
  const typesAnAlias = subject.hasReverseMappings && isAlias(parent);
  return isIndexed || typesAnAlias || declaresAutoImport(query) ? STAYS : asMembers(reference);
}

function isKeyword(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name);
  return scanner.scan() !== ts.SyntaxKind.Identifier;
}

/**
 * Whether a namespace can make `Color.Red` a type. It cannot inside a function, or for a name such
 * as `Kind.string`.
 */
export const canAliasMember = ({ declaration }: DeclaredEnum, member: string): boolean =>
  isModuleLevel(declaration) && !isKeyword(member);

function classifyType(use: TypeUse, isRecorded: boolean): Verdict {
  const { subject, reference, type, file } = use;
  const mustStay = isRecorded || !!file.protection;
  const { parent } = reference;
  if (!ts.isQualifiedName(parent)) {
    if (isQuery(type)) return classifyQuery(use);
    return { trait: 'used as a type', rewrites: mustStay ? [] : besidePrimitive(use) };
  }
  const member = parent.right.text;
  if (isQuery(type) || !isMemberName(subject, member)) return STAYS;
  // `Color.Red` becomes `typeof Color.Red`. An alias in a namespace is the last resort, since lint rules refuse it.
  if (mustStay && canAliasMember(subject, member)) return { aliasedMember: member };
  return rewriting(type, [insert(type.getStart(), 'typeof ')], { forms: FORMS });
}

export function classifyTypeUse(use: TypeUse): Verdict {
  const isRecorded = isRecordedInMetadata(use.type, use.file.options);
  const verdict = classifyType(use, isRecorded);
  if (!isRecorded) return verdict;
  const [rewrite] = verdict.rewrites ?? [];
  if (rewrite) return { obstacle: obstacles.decoratorMetadata(use.type, rewrite.forms) };
  // For an imported enum, every compiler records the same as before.
  const isAtHome = fileNameOf(use.type) === fileNameOf(use.subject.declaration);
  return isAtHome ? { ...verdict, warning: METADATA_NOTE } : verdict;
}
