import ts from 'typescript';
import { hasModifier } from '../syntax.js';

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

/** `isolatedDeclarations` infers nothing from a call, and only a declared enum gives a type to name. */
export const needsAnnotation = (
  declaration: ts.EnumDeclaration,
  options: ts.CompilerOptions,
): boolean => !!options.isolatedDeclarations && isVisibleOutside(declaration);
