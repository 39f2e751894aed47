import type ts from 'typescript';
import type { FileContext } from './file-context.js';
import {
  aboveStatement,
  hasLineBreak,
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

export function layoutOf(declaration: ts.EnumDeclaration, { file, style }: FileContext): Layout {
  const { sourceFile } = file;
  const indent = indentAt(sourceFile, declaration.getStart());
  const inner = indentAt(sourceFile, (declaration.members[0] ?? declaration).getStart());
  return {
    newLine: lineBreakAt(sourceFile, declaration.getStart()) + indent,
    step: inner.slice(indent.length) || (/^(\t| {2,4})(?=\w)/m.exec(sourceFile.text)?.[0] ?? '  '),
    isMultiLine: hasLineBreak(declaration.getText()),
    semicolon:
      isFollowedOnItsLine(sourceFile, endOf(declaration)) || isContinuedByNext(declaration)
        ? ';'
        : style.semicolon,
  };
}

/** Takes in the needless semicolon that some write after an enum. */
export function endOf({ end, parent }: ts.EnumDeclaration): number {
  return parent.getSourceFile().text[end] === ';' ? end + 1 : end;
}

/** Takes in a comment after an enum too, unless more code follows on that line and may own the comment. */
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
 * The tags that every declaration of a name must repeat: an editor strikes a name through only if
 * all are `@deprecated`, and tools that trim or document an API judge each declaration by its own.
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
