import ts from 'typescript';
import { isExported, isShared, needsAnnotation } from '../analysis/visibility.js';
import { insert, replace, type Edit } from '../edits.js';
import type { NativeEnum } from '../model.js';
import { hasFlag, triviaOf } from '../syntax.js';
import {
  block,
  docCommentOf,
  endOf,
  endOfLastLine,
  layoutOf,
  sharedTags,
  type Layout,
} from './declaration-layout.js';
import { declareMembers, membersNameOf } from './declare-members.js';
import { declareTag } from './declare-tag.js';
import type { Conversion, FileContext } from './file-context.js';
import { nativeObjectOf } from './native-object.js';
import { callAround, pureMark } from './pure-calls.js';
import { literalOf, rewriteMembers, taggedValueOf } from './rewrite-members.js';

/** `export const enum Color` becomes `export const Color`, and keeps any comment among the words. */
function keywordsToConst(declaration: ts.EnumDeclaration): Edit[] {
  const keyword = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.EnumKeyword);
  if (!keyword) throw new Error(`${declaration.name.text} has no enum keyword`);
  if (!hasFlag(declaration, ts.ModifierFlags.Const)) {
    return [replace(keyword.getStart(), keyword.end, 'const')];
  }
  const isBare = keyword.getFullText().trim() === 'enum';
  return [replace(isBare ? keyword.pos : keyword.getStart(), keyword.end, '')];
}

function aliasedTypeOf(
  { subject, tag }: Conversion,
  { form, style, library }: FileContext,
): string {
  // Nest's plugins would refer to the tag at run time if the alias named it.
  if (form === 'object' && subject.traits.has('read by a plugin'))
    return `(typeof ${subject.name})[keyof typeof ${subject.name}]`;
  // If the alias named a deprecated constant, that would count as a new use of it.
  const isDeprecated = sharedTags(subject.declaration).includes('@deprecated');
  // Lint rules report a private tag as unused if only `typeof` names it.
  const namesTag = form === 'object' || isDeprecated || !isShared(subject);
  if (form !== 'plain' && namesTag) return tag;
  if (!isDeprecated) return `${library('EnumValue')}<typeof ${subject.name}>`;
  const literals = new Map(
    subject.members.map((member) => [member.value, literalOf(member, style)]),
  );
  return [...literals.values()].join(' | ');
}

/** The type alias, and the namespace for members that are used as types where no `typeof` can go. */
function typeLines(
  conversion: Conversion,
  context: FileContext,
  { step, semicolon }: Layout,
): string[] {
  const { name, declaration, members, aliasedMembers, move } = conversion.subject;
  const modifier = isExported(declaration) || move?.to === 'new module' ? 'export ' : '';
  const comment = docCommentOf(sharedTags(declaration));
  const aliases = members
    .filter((member) => aliasedMembers.has(member.name))
    .map((member) => `${step}type ${member.name} = typeof ${name}.${member.name}${semicolon}`);

  const lines: string[] = [];
  if (conversion.needsType) {
    const alias = `${modifier}type ${name} = ${aliasedTypeOf(conversion, context)}${semicolon}`;
    lines.push(...comment, alias);
  }
  if (aliases.length > 0) {
    lines.push(...comment, `${modifier}declare namespace ${name} {`, ...aliases, '}');
  }
  return lines;
}

/** The second argument of `defineEnum`, if it needs one. */
function optionsOf({ sharesValues, traits }: NativeEnum, { isMini }: FileContext): string[] {
  const options = [
    ...(sharesValues ? ['allowDuplicates: true'] : []),
    ...(traits.has('looked up by text') && !isMini ? ['numericStrings: true'] : []),
  ];
  return options.length > 0 ? [`{ ${options.join(', ')} }`] : [];
}

/**
 * Without this, lint rules mistake the declaration of a deprecated member for a use of it, because
 * it stands in an argument.
 */
const guardOf = ({ members }: NativeEnum): string =>
  members.some(({ node }) => /@deprecated\b/.test(triviaOf(node)))
    ? ' as const satisfies object'
    : '';

/** `isolatedDeclarations` infers nothing from a call, so the constant's type is written out. */
function annotatedInitializer(
  { subject }: Conversion,
  context: FileContext,
  layout: Layout,
): Edit[] {
  const { declaration } = subject;
  const [open, close] = callAround(subject, context);
  const members = membersNameOf(subject, context.file.sourceFile);
  const parts = [members, ...optionsOf(subject, context)].join(', ');
  const text = `: ${context.library('Enum')}<typeof ${parts}> = ${open}${parts}${close}`;
  return [
    declareMembers(subject, members, context, layout),
    replace(declaration.name.end, endOf(declaration), text + layout.semicolon),
  ];
}

function plainInitializer({ subject }: Conversion, context: FileContext, layout: Layout): Edit[] {
  const { declaration } = subject;
  const { name, end } = declaration;
  const space = context.file.sourceFile.text.startsWith(' {', name.end) ? 1 : 0;
  const options = ['', ...optionsOf(subject, context)].join(', ');
  const [open, close] = callAround(subject, context);
  return [
    replace(name.end, name.end + space, ` = ${open}`),
    ...rewriteMembers(subject, 'plain', context.style),
    replace(end, endOf(declaration), `${guardOf(subject)}${options}${close}${layout.semicolon}`),
  ];
}

function mirrorOf({ subject, tag }: Conversion, context: FileContext, layout: Layout): string {
  const { file, library } = context;
  const options = optionsOf(subject, context);
  const pairs = subject.members.map(
    (each) => `${each.node.name.getText()}: ${taggedValueOf(each, subject, context.style)}`,
  );
  const record = block(pairs, { ...layout, newLine: layout.newLine + layout.step });
  const parts = [
    `${pureMark(context)}${library('mirror')}<typeof ${tag}>({${record}}${guardOf(subject)})`,
    ...options,
  ];
  const annotation = needsAnnotation(subject, file.options)
    ? `: ${library('Enum')}<${[`typeof ${tag}`, ...options].join(', ')}>`
    : '';
  const [open, close] = callAround(subject, context);
  return `${annotation} = ${open}${block(parts, layout, '')}${close}`;
}

function taggedInitializer(conversion: Conversion, context: FileContext, layout: Layout): Edit[] {
  const { subject, tag } = conversion;
  const value =
    context.form === 'mirror'
      ? mirrorOf(conversion, context, layout)
      : ` = ${nativeObjectOf(subject, tag, context, layout)}`;
  return [
    declareTag(conversion, context),
    replace(subject.declaration.name.end, endOf(subject.declaration), value + layout.semicolon),
  ];
}

/** The edits that turn an enum into a constant and a type. */
export function rewriteDeclaration(conversion: Conversion, context: FileContext): Edit[] {
  const { declaration, move } = conversion.subject;
  const needsExport = move?.to === 'new module' && !isExported(declaration);
  const layout = layoutOf(declaration, context);
  const plain = needsAnnotation(conversion.subject, context.file.options)
    ? annotatedInitializer
    : plainInitializer;
  const initializer = context.form === 'plain' ? plain : taggedInitializer;
  const types = ['', ...typeLines(conversion, context, layout)].join(layout.newLine);
  return [
    ...initializer(conversion, context, layout),
    ...(needsExport ? [insert(declaration.getStart(), 'export ')] : []),
    ...keywordsToConst(declaration),
    insert(endOfLastLine(declaration), types),
  ];
}
