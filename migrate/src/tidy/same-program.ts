import ts from 'typescript';
import { LIBRARY } from '../project/library.js';
import { packageNameIn } from '../project/packages.js';
import { codeOf } from '../project/sources.js';
import { walk } from '../syntax.js';

const TYPES_ERASED: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  verbatimModuleSyntax: true,
};

/** The library has no side effects, so its import may stand anywhere. */
const importsLibrary = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) &&
  ts.isStringLiteral(node.moduleSpecifier) &&
  packageNameIn(node.moduleSpecifier.text) === LIBRARY;

/** A formatter moves the spaces of JSX between its text and `{' '}`. */
const isJsxSpace = (node: ts.Node): boolean =>
  ts.isJsxExpression(node) &&
  !!node.expression &&
  ts.isStringLiteral(node.expression) &&
  !node.expression.text.trim();

function meaningOf(node: ts.Node): string {
  if (ts.isParenthesizedExpression(node) || ts.isEmptyStatement(node)) return '';
  if (ts.isJsxText(node)) return node.text.replace(/\s/g, '');
  if (ts.isStringLiteralLike(node) || ts.isMemberName(node)) return JSON.stringify(node.text);
  if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) return `(${node.text})`;
  const operator =
    ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node) ? node.operator : '';
  return `<${node.kind} ${operator}>`;
}

function outlineOf(fileName: string, text: string): string {
  const name = /\.[jt]sx$|\.[cm]?js$/.test(fileName) ? 'code.tsx' : 'code.ts';
  const options = { fileName: name, compilerOptions: TYPES_ERASED };
  const { outputText } = ts.transpileModule(codeOf(fileName, text), options);
  let outline = '';
  walk(ts.createSourceFile('code.jsx', outputText, ts.ScriptTarget.Latest), (node) => {
    // Only what an import loads, and when, counts here. The type check covers its names.
    if (importsLibrary(node) || ts.isNamedImports(node) || isJsxSpace(node)) return false;
    outline += meaningOf(node);
    return true;
  });
  return outline;
}

/** Whether two texts differ only in layout, comments, types and where they import the library. */
export const isSameProgram = (fileName: string, first: string, second: string): boolean =>
  outlineOf(fileName, first) === outlineOf(fileName, second);
