import ts from 'typescript';
import { isLink, specifierOfLink, walk } from './syntax.js';

export interface Style {
  readonly quote: string;
  readonly semicolon: string;
  /** What stands inside the braces of an import. */
  readonly padding: string;
  /** How a relative import of a TypeScript module ends. */
  readonly extension: '' | 'js' | 'ts';
}

function extensionShownBy({ statements }: ts.SourceFile): Style['extension'] | undefined {
  const paths = statements.filter(isLink).map((link) => specifierOfLink(link)?.getText() ?? '');
  // Any other ending may be that of a style sheet, or only a part of the name.
  const found = paths
    .map((path) => /^.\..*\/(?:[\w-]+|.*\.[cm]?([jt]s)x?).$/.exec(path))
    .find(Boolean);
  return found ? ((found[1] ?? '') as Style['extension']) : undefined;
}

function styleShownBy(file: ts.SourceFile): Partial<Style> {
  let quote: string | undefined;
  let semicolon: string | undefined;
  walk(file, (node) => {
    // JSX attributes follow a convention of their own.
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      quote ??= file.text[node.getStart()];
    }
    const takesSemicolon =
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isVariableStatement(node) ||
      ts.isExpressionStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isTypeAliasDeclaration(node);
    if (takesSemicolon) semicolon ??= file.text[node.end - 1] === ';' ? ';' : '';
    return quote === undefined || semicolon === undefined;
  });
  const names = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ importClause }) => importClause?.namedBindings?.getText() ?? '');
  const padding = names
    .map((text) => /^\{( ?)\S/.exec(text)?.[1])
    .find((found) => found !== undefined);
  return { quote, semicolon, padding, extension: extensionShownBy(file) };
}

const USUAL_STYLE: Style = { quote: "'", semicolon: ';', padding: ' ', extension: '' };

/** Takes each part of the style from the first of these files that shows it. */
export function detectStyle(files: Iterable<ts.SourceFile>, fallback: Style = USUAL_STYLE): Style {
  let style: Partial<Style> = {};
  for (const file of files) {
    const shown = Object.entries(styleShownBy(file)).filter(([, value]) => value !== undefined);
    style = { ...Object.fromEntries(shown), ...style };
    if (Object.keys(style).length === Object.keys(fallback).length) break;
  }
  return { ...fallback, ...style };
}

/** The braces of an import or an export, with these names. */
export const spellNames = (names: readonly string[], { padding }: Style): string =>
  `{${padding}${names.join(', ')}${padding}}`;

export function spellValue(value: string | number | undefined, { quote }: Style): string {
  if (typeof value !== 'string') return String(value);
  const escaped = JSON.stringify(value).slice(1, -1);
  const inner = quote === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'");
  return quote + inner + quote;
}

/** Puts a negative number in parentheses, so that it can follow an operator. */
export const asOperand = (text: string): string => text.replace(/^-.*/, '($&)');
