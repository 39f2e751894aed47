import { ts } from 'ts-morph';
import type { Form, NativeEnum } from '../model.js';
import { hasModifier, isModuleLevel } from '../syntax.js';
import { applyEdits, insert, replace, type Edit } from '../edits.js';
import type { FileContext } from './file-context.js';
import {
  aboveStatement,
  hasLineBreak,
  indentAt,
  isFollowedOnItsLine,
  lineBreakAt,
  pastTrailingComments,
} from './layout.js';
import { aliasedMembers } from '../analysis/member-types.js';
import { literalOf, rewriteMembers } from './rewrite-members.js';
import { isExported, isVisibleOutside, needsAnnotation } from '../analysis/visibility.js';

/** How one declaration is laid out. */
interface Layout {
  /** A line break, with the declaration's indentation. */
  readonly newLine: string;
  /** One further level of indentation. */
  readonly step: string;
  readonly isMultiLine: boolean;
  readonly semicolon: string;
}

function layoutOf(declaration: ts.EnumDeclaration, { file, style }: FileContext): Layout {
  const { sourceFile } = file;
  const indent = indentAt(sourceFile, declaration.getStart());
  const inner = indentAt(sourceFile, (declaration.members[0] ?? declaration).getStart());
  return {
    newLine: lineBreakAt(sourceFile, declaration.getStart()) + indent,
    step: inner.slice(indent.length) || (/^(\t| {2,4})(?=\w)/m.exec(sourceFile.text)?.[0] ?? '  '),
    isMultiLine: hasLineBreak(declaration.getText()),
    semicolon: isFollowedOnItsLine(sourceFile, endOf(declaration)) ? ';' : style.semicolon,
  };
}

/** Takes in the needless semicolon that some write after an enum. */
function endOf({ end, parent }: ts.EnumDeclaration): number {
  return parent.getSourceFile().text[end] === ';' ? end + 1 : end;
}

/**
 * The tags that every declaration of a name must repeat: an editor strikes a name through only if
 * all are `@deprecated`, and `stripInternal` strips only those that are `@internal`.
 */
function sharedTags(declaration: ts.EnumDeclaration): string[] {
  const { text } = declaration.getSourceFile();
  const comments = text.slice(aboveStatement(declaration), declaration.getStart());
  const tags = ['@deprecated', '@internal'].filter((tag) =>
    new RegExp(`/\\*\\*((?!\\*/).)*${tag}\\b`, 's').test(comments),
  );
  return tags.length > 0 ? [`/** ${tags.join(' ')} */`] : [];
}

/** `export const enum Color` becomes `export const Color`, and keeps any comment among the words. */
function keywordsToConst(declaration: ts.EnumDeclaration): Edit[] {
  const keyword = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.EnumKeyword);
  if (!keyword) throw new Error(`${declaration.name.text} has no enum keyword`);
  if (!hasModifier(declaration, ts.SyntaxKind.ConstKeyword)) {
    return [replace(keyword.getStart(), keyword.end, 'const')];
  }
  const isBare = keyword.getFullText().trim() === 'enum';
  return [replace(isBare ? keyword.pos : keyword.getStart(), keyword.end, '')];
}

/** The type alias, and the namespace for members that are used as types. */
function typeLines(subject: NativeEnum, context: FileContext, layout: Layout): string[] {
  const { name, declaration } = subject;
  const { step, semicolon } = layout;
  const modifier = isExported(declaration) ? 'export ' : '';
  const tags = sharedTags(declaration);
  const aliases = aliasedMembers(subject).map(
    (member) => `${step}type ${member} = typeof ${name}.${member}${semicolon}`,
  );
  return [
    ...tags,
    `${modifier}type ${name} = ${context.library('EnumValue')}<typeof ${name}>${semicolon}`,
    ...(aliases.length > 0
      ? [...tags, `${modifier}declare namespace ${name} {`, ...aliases, '}']
      : []),
  ];
}

/** The original body under a `declare enum`, which cannot stand in a function and so goes above it. */
function declareTag(subject: NativeEnum, tag: string, context: FileContext): Edit {
  const { declaration } = subject;
  const { sourceFile } = context.file;
  const at = aboveStatement(ts.findAncestor(declaration, isModuleLevel) ?? declaration);
  const from = indentAt(sourceFile, declaration.getStart());
  const to = indentAt(sourceFile, at);
  const edits = rewriteMembers(subject, 'mirror', context.style, context.isInCycle);
  const body = applyEdits(sourceFile.text, edits, declaration.name.end, declaration.end);
  // Indentation within a template literal is part of a value.
  const canDedent = subject.members.every(({ node }) => !/`[^`]*[\r\n]/.test(node.getText()));
  const moved = canDedent && from ? body.replace(new RegExp(`(?<=[\r\n])${from}`, 'g'), to) : body;
  // Exported with its enum, or no other file's declarations could name a member's type.
  const modifier = isVisibleOutside(declaration) ? 'export ' : '';
  const lineBreak = lineBreakAt(sourceFile, at);
  const gap = isModuleLevel(declaration) ? '' : lineBreak;
  // Or `stripInternal` would publish the members of an internal enum through its tag.
  const isInternal = sharedTags(declaration).some((comment) => comment.includes('@internal'));
  const internal = isInternal ? `/** @internal */${lineBreak}${to}` : '';
  return insert(at, `${internal}${modifier}declare enum ${tag}${moved}${gap}${lineBreak}${to}`);
}

const OPTIONS = '{ allowDuplicates: true }';

function plainInitializer(subject: NativeEnum, context: FileContext, layout: Layout): Edit[] {
  const { declaration } = subject;
  const { name, end } = declaration;
  const space = context.file.sourceFile.text.startsWith(' {', name.end) ? 1 : 0;
  const options = subject.sharesValues ? `, ${OPTIONS}` : '';
  return [
    replace(name.end, name.end + space, ` = ${context.library('defineEnum')}(`),
    ...rewriteMembers(subject, 'plain', context.style, context.isInCycle),
    replace(end, endOf(declaration), `${options})${layout.semicolon}`),
  ];
}

function mirrorInitializer(
  subject: NativeEnum,
  tag: string,
  { file, style, library }: FileContext,
  { newLine, step, isMultiLine, semicolon }: Layout,
): Edit {
  const { declaration, members, sharesValues } = subject;
  const options = sharesValues ? [OPTIONS] : [];
  const pairs = members.map((each) => `${each.node.name.getText()}: ${literalOf(each, style)}`);
  const block = (items: string[], outer: string): string =>
    items.map((item) => `${outer}${step}${item},`).join('') + outer;

  const record = isMultiLine ? block(pairs, newLine + step) : ` ${pairs.join(', ')} `;
  const parts = [`${library('mirror')}<typeof ${tag}>({${record}})`, ...options];
  const call = `${library('defineEnum')}(${isMultiLine ? block(parts, newLine) : parts.join(', ')})`;
  const annotation = needsAnnotation(declaration, file.options)
    ? `: ${library('Enum')}<${[`typeof ${tag}`, ...options].join(', ')}>`
    : '';
  return replace(declaration.name.end, endOf(declaration), `${annotation} = ${call}${semicolon}`);
}

/** The edits that turn an enum into a constant and a type. `tag` names a mirror's declared enum. */
export function rewriteDeclaration(
  subject: NativeEnum,
  form: Form,
  tag: string,
  context: FileContext,
): Edit[] {
  const { declaration } = subject;
  const layout = layoutOf(declaration, context);
  const initializer =
    form === 'plain'
      ? plainInitializer(subject, context, layout)
      : [declareTag(subject, tag, context), mirrorInitializer(subject, tag, context, layout)];
  const types = ['', ...typeLines(subject, context, layout)].join(layout.newLine);
  return [
    ...keywordsToConst(declaration),
    ...initializer,
    insert(pastTrailingComments(context.file.sourceFile, endOf(declaration)), types),
  ];
}
