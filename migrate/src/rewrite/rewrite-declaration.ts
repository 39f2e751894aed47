import ts from 'typescript';
import { isExported, isShared, needsAnnotation } from '../analysis/visibility.js';
import { insert, replace, type Edit } from '../edits.js';
import type { NativeEnum } from '../model.js';
import { hasFlag, triviaOf } from '../syntax.js';
import type { Conversion } from './conversion.js';
import { block, docCommentOf, endOf, endOfLastLine, sharedTags } from './declaration-layout.js';
import { declareMembers, membersNameOf } from './declare-members.js';
import { declareTag } from './declare-tag.js';
import { nativeObjectOf } from './native-object.js';
import { callAround, pureMark } from './pure-calls.js';
import { literalOf, rewriteMembers, taggedValueOf } from './rewrite-members.js';

/** `export const enum Color` becomes `export const Color`, and keeps any comment among the words. */
function keywordsToConst(declaration: ts.EnumDeclaration): Edit[] {
  const keyword = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.EnumKeyword)!;
  if (!hasFlag(declaration, ts.ModifierFlags.Const)) {
    return [replace(keyword.getStart(), keyword.end, 'const')];
  }
  const isBare = keyword.getFullText().trim() === 'enum';
  return [replace(isBare ? keyword.pos : keyword.getStart(), keyword.end, '')];
}

function aliasedTypeOf({ subject, form, tag, style, library }: Conversion): string {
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
function typeLines(conversion: Conversion): string[] {
  const { step, semicolon } = conversion.layout;
  const { name, declaration, members, aliasedMembers, move } = conversion.subject;
  const modifier = isExported(declaration) || move?.to === 'new module' ? 'export ' : '';
  const comment = docCommentOf(sharedTags(declaration));
  const aliases = members
    .filter((member) => aliasedMembers.has(member.name))
    .map((member) => `${step}type ${member.name} = typeof ${name}.${member.name}${semicolon}`);

  const lines: string[] = [];
  if (conversion.needsType) {
    const alias = `${modifier}type ${name} = ${aliasedTypeOf(conversion)}${semicolon}`;
    lines.push(...comment, alias);
  }
  if (aliases.length > 0) {
    lines.push(...comment, `${modifier}declare namespace ${name} {`, ...aliases, '}');
  }
  return lines;
}

/** The second argument of `defineEnum`, if it needs one. */
function optionsOf({ subject: { sharesValues, traits }, isMini }: Conversion): string[] {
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
function annotatedInitializer(conversion: Conversion): Edit[] {
  const { declaration } = conversion.subject;
  const [open, close] = callAround(conversion);
  const members = membersNameOf(conversion);
  const parts = [members, ...optionsOf(conversion)].join(', ');
  const text = `: ${conversion.library('Enum')}<typeof ${parts}> = ${open}${parts}${close}`;
  return [
    declareMembers(members, conversion),
    replace(declaration.name.end, endOf(declaration), text + conversion.layout.semicolon),
  ];
}

function plainInitializer(conversion: Conversion): Edit[] {
  const { subject, file, style, layout } = conversion;
  if (needsAnnotation(subject, file.options)) return annotatedInitializer(conversion);
  const { declaration } = subject;
  const { name, end } = declaration;
  const space = file.sourceFile.text.startsWith(' {', name.end) ? 1 : 0;
  const options = ['', ...optionsOf(conversion)].join(', ');
  const [open, close] = callAround(conversion);
  return [
    replace(name.end, name.end + space, ` = ${open}`),
    ...rewriteMembers(subject, 'plain', style),
    replace(end, endOf(declaration), `${guardOf(subject)}${options}${close}${layout.semicolon}`),
  ];
}

function mirrorOf(conversion: Conversion): string {
  const { subject, tag, file, style, layout, library } = conversion;
  const options = optionsOf(conversion);
  const pairs = subject.members.map(
    (each) => `${each.node.name.getText()}: ${taggedValueOf(each, subject, style)}`,
  );
  const record = block(pairs, { ...layout, newLine: layout.newLine + layout.step });
  const parts = [
    `${pureMark(conversion)}${library('mirror')}<typeof ${tag}>({${record}}${guardOf(subject)})`,
    ...options,
  ];
  const annotation = needsAnnotation(subject, file.options)
    ? `: ${library('Enum')}<${[`typeof ${tag}`, ...options].join(', ')}>`
    : '';
  const [open, close] = callAround(conversion);
  return `${annotation} = ${open}${block(parts, layout, '')}${close}`;
}

function taggedInitializer(conversion: Conversion): Edit[] {
  const { subject, form, layout } = conversion;
  const value = form === 'mirror' ? mirrorOf(conversion) : ` = ${nativeObjectOf(conversion)}`;
  return [
    declareTag(conversion),
    replace(subject.declaration.name.end, endOf(subject.declaration), value + layout.semicolon),
  ];
}

/** The edits that turn an enum into a constant and a type. */
export function rewriteDeclaration(conversion: Conversion): Edit[] {
  const { declaration, move } = conversion.subject;
  const needsExport = move?.to === 'new module' && !isExported(declaration);
  const initializer = conversion.form === 'plain' ? plainInitializer : taggedInitializer;
  const types = ['', ...typeLines(conversion)].join(conversion.layout.newLine);
  return [
    ...initializer(conversion),
    ...(needsExport ? [insert(declaration.getStart(), 'export ')] : []),
    ...keywordsToConst(declaration),
    insert(endOfLastLine(declaration), types),
  ];
}
