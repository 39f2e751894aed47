import ts from 'typescript';
import { walk } from '../syntax.js';

export interface Style {
  readonly quote: string;
  readonly semicolon: string;
  /** What stands inside the braces of an import. */
  readonly padding: string;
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
  return { quote, semicolon, padding };
}

/** Each trait as the first of these files to show it has it. */
export function detectStyle(files: Iterable<ts.SourceFile>, fallback?: Style): Style {
  let quote, semicolon, padding;
  for (const file of files) {
    const shown = styleShownBy(file);
    quote ??= shown.quote;
    semicolon ??= shown.semicolon;
    padding ??= shown.padding;
    if (quote !== undefined && semicolon !== undefined && padding !== undefined) break;
  }
  return {
    quote: quote ?? fallback?.quote ?? "'",
    semicolon: semicolon ?? fallback?.semicolon ?? ';',
    padding: padding ?? fallback?.padding ?? ' ',
  };
}

export function spellValue(value: string | number | undefined, { quote }: Style): string {
  if (typeof value !== 'string') return String(value);
  const escaped = JSON.stringify(value).slice(1, -1);
  const inner = quote === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'");
  return quote + inner + quote;
}

/** A value's text where an operator may stand before it, which a minus sign must not join. */
export const asOperand = (text: string): string => text.replace(/^-.*/, '($&)');
