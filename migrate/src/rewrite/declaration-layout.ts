import type ts from 'typescript';
import { applyEdits, type Edit } from '../edits.js';
import type { Style } from '../style.js';
import {
  aboveStatement,
  indentAt,
  isFollowedOnItsLine,
  lineBreakAt,
  pastTrailingComments,
} from './layout.js';
import { isContinuedByNext } from './semicolons.js';

/** How one declaration is laid out. */
export interface Layout {
  /** A line break, with the declaration's indentation. */
  readonly newLine: string;
  /** One further level of indentation. */
  readonly step: string;
  readonly isMultiLine: boolean;
  readonly semicolon: string;
}

export function layoutOf(declaration: ts.EnumDeclaration, style: Style): Layout {
  const sourceFile = declaration.getSourceFile();
  const indent = indentAt(sourceFile, declaration.getStart());
  const inner = indentAt(sourceFile, (declaration.members[0] ?? declaration).getStart());
  return {
    newLine: lineBreakAt(sourceFile, declaration.getStart()) + indent,
    step: inner.slice(indent.length) || (/^(\t| {2,4})(?=\w)/m.exec(sourceFile.text)?.[0] ?? '  '),
    isMultiLine: /[\r\n]/.test(declaration.getText()),
    semicolon:
      isFollowedOnItsLine(sourceFile, endOf(declaration)) || isContinuedByNext(declaration)
        ? ';'
        : style.semicolon,
  };
}

/** The end of an enum, including the needless semicolon that some write after it. */
export function endOf({ end, parent }: ts.EnumDeclaration): number {
  return parent.getSourceFile().text[end] === ';' ? end + 1 : end;
}

/** The end of an enum and of a comment after it, unless more code follows on that line. */
export function endOfLastLine(declaration: ts.EnumDeclaration): number {
  const [file, end] = [declaration.getSourceFile(), endOf(declaration)];
  return isFollowedOnItsLine(file, end) ? end : pastTrailingComments(file, end);
}

const SHARED_TAGS = [
  '@deprecated',
  '@internal',
  '@alpha',
  '@beta',
  '@public',
  '@experimental',
  '@hidden',
  '@ignore',
  '@private',
];

/**
 * The doc tags that every declaration of a name must repeat. An editor strikes a name through only
 * if all its declarations are `@deprecated`. Tools that trim or document an API also read each
 * declaration's own tags.
 */
export function sharedTags(declaration: ts.EnumDeclaration): string[] {
  const { text } = declaration.getSourceFile();
  const comments = text.slice(aboveStatement(declaration), declaration.getStart());
  return SHARED_TAGS.filter((tag) =>
    tag === '@internal'
      ? comments.includes(tag)
      : new RegExp(`/\\*\\*((?!\\*/).)*${tag}\\b`, 's').test(comments),
  );
}

/** The braces of an enum and all between them, with these edits. */
export const bodyOf = (declaration: ts.EnumDeclaration, edits: readonly Edit[]): string =>
  applyEdits(declaration.getSourceFile().text, edits, declaration.name.end, declaration.end);

export const docCommentOf = (tags: readonly string[]): string[] =>
  tags.length > 0 ? [`/** ${tags.join(' ')} */`] : [];

/** The inside of braces or parentheses: one item to a line if the declaration had several lines. */
export const block = (
  items: readonly string[],
  { isMultiLine, newLine, step }: Layout,
  padding = ' ',
): string =>
  isMultiLine
    ? items.map((item) => `${newLine}${step}${item},`).join('') + newLine
    : items.length > 0
      ? padding + items.join(', ') + padding
      : '';
