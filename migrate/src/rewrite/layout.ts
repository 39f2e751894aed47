import ts from 'typescript';

const LINE_BREAK = /\r\n|\r|\n/;

/** The line end in use at a position, which in a mixed file differs from place to place. */
export function lineBreakAt({ text }: ts.SourceFile, position: number): string {
  return (LINE_BREAK.exec(text.slice(position)) ?? LINE_BREAK.exec(text))?.[0] ?? '\n';
}

/** The indentation of the line that holds a position. */
export function indentAt(file: ts.SourceFile, position: number): string {
  const { character } = file.getLineAndCharacterOfPosition(position);
  return /^[ \t]*/.exec(file.text.slice(position - character, position))?.[0] ?? '';
}

/** The end of the comments that follow a position on its line. */
export const pastTrailingComments = ({ text }: ts.SourceFile, position: number): number =>
  ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;

/** Whether more code follows a position on its line. */
export const isFollowedOnItsLine = (file: ts.SourceFile, position: number): boolean =>
  /^[ \t]*\S/.test(file.text.slice(pastTrailingComments(file, position)));

/** Comments that speak for the whole file, and work only above its first statement. */
const FILE_HEADER =
  /^\/\/\/|^\/\*!|@(ts-nocheck|jsx|license|file|module|packageDocumentation|\w+-environment)|copyright|SPDX|eslint-disable(?!-next)/i;

const NEXT_LINE_DIRECTIVE = /@ts-ignore|@ts-expect-error|-next-line|(prettier|biome)-ignore/;

/** Where to insert above a statement without parting it from its comments. */
export function aboveStatement(statement: ts.Node): number {
  const file = statement.getSourceFile();
  const comments = ts.getLeadingCommentRanges(file.text, statement.pos) ?? [];
  const isFirst = file.statements[0] === statement;
  let start = statement.getStart();

  for (const { pos, end } of comments.toReversed()) {
    const comment = file.text.slice(pos, end);
    const isDetached = file.text.slice(end, start).split(LINE_BREAK).length > 2;
    const isHeader =
      isFirst &&
      (ts.isImportDeclaration(statement)
        ? !NEXT_LINE_DIRECTIVE.test(comment)
        : FILE_HEADER.test(comment));
    // The compiler attaches a tagged doc comment across a blank line.
    if (isHeader || (isDetached && !/@(deprecated|internal|alpha|beta|public)\b/.test(comment)))
      break;
    start = pos;
  }
  return start;
}
