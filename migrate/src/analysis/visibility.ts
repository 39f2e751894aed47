import ts from 'typescript';
import { memoize } from '../memoize.js';
import type { NativeEnum } from '../model.js';
import { hasModifier, isModuleLevel, walk } from '../syntax.js';

export const isExported = (declaration: ts.EnumDeclaration): boolean =>
  hasModifier(declaration, ts.SyntaxKind.ExportKeyword);

/** Whether other files can see it, through `export enum`, `export { … }` or `export default`. */
export function isVisibleOutside(declaration: ts.EnumDeclaration): boolean {
  const { parent, name } = declaration;
  const exportsIt = (statement: ts.Statement): boolean =>
    ts.isExportAssignment(statement)
      ? !statement.isExportEquals && statement.expression.getText() === name.text
      : ts.isExportDeclaration(statement) &&
        !statement.moduleSpecifier &&
        !!statement.exportClause &&
        ts.isNamedExports(statement.exportClause) &&
        statement.exportClause.elements.some(
          (element) => (element.propertyName ?? element.name).text === name.text,
        );
  return isExported(declaration) || (ts.isSourceFile(parent) && parent.statements.some(exportsIt));
}

/** Whether another file can see it once it is converted. */
export const isShared = ({ declaration, move }: NativeEnum): boolean =>
  move?.to === 'new module' || isVisibleOutside(declaration);

/** The names of the enums that a file's declarations hold: those it exports, and those that its exports name. */
const declaredEnumsIn = memoize(({ fileName, text }: ts.SourceFile): Set<string> => {
  const { outputText } = ts.transpileDeclaration(text, { fileName });
  const names = new Set<string>();
  walk(ts.createSourceFile('emitted.d.ts', outputText, ts.ScriptTarget.Latest), (node) => {
    if (ts.isEnumDeclaration(node)) names.add(node.name.text);
  });
  return names;
});

/** Whether `isolatedDeclarations` wants the constant's type written out. */
export const needsAnnotation = (
  { declaration, move }: NativeEnum,
  options: ts.CompilerOptions,
): boolean =>
  !!options.isolatedDeclarations &&
  isModuleLevel(declaration) &&
  (move?.to === 'new module' ||
    declaredEnumsIn(declaration.getSourceFile()).has(declaration.name.text));

/** Whether `stripInternal` would take it out. The compiler goes by any comment above it. */
export const isInternal = (node: ts.Node): boolean =>
  node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes('@internal');
