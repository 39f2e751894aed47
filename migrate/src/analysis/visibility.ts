import ts from 'typescript';
import { memoize } from '../collections.js';
import type { NativeEnum } from '../model.js';
import { hasFlag, isModuleLevel, nodesIn } from '../syntax.js';

export const isExported = (declaration: ts.EnumDeclaration): boolean =>
  hasFlag(declaration, ts.ModifierFlags.Export);

/** Whether other files can see it, through `export enum`, `export { … }` or `export default`. */
export function isVisibleOutside(declaration: ts.EnumDeclaration): boolean {
  const { parent, name } = declaration;
  const exportsIt = (statement: ts.Statement): boolean => {
    if (ts.isExportAssignment(statement))
      return !statement.isExportEquals && statement.expression.getText() === name.text;
    const isOwnList = ts.isExportDeclaration(statement) && !statement.moduleSpecifier;
    const specifiers = isOwnList ? nodesIn(statement, ts.isExportSpecifier) : [];
    return specifiers.some((each) => (each.propertyName ?? each.name).text === name.text);
  };
  return isExported(declaration) || (ts.isSourceFile(parent) && parent.statements.some(exportsIt));
}

/** Whether another file can see it once it is converted. */
export const isShared = ({ declaration, move }: NativeEnum): boolean =>
  move?.to === 'new module' || isVisibleOutside(declaration);

/** The enums that appear in a file's declarations: those it exports, and those that its exports name. */
const declaredEnumsIn = memoize(({ fileName, text }: ts.SourceFile): Set<string> => {
  const { outputText } = ts.transpileDeclaration(text, { fileName });
  const emitted = ts.createSourceFile('emitted.d.ts', outputText, ts.ScriptTarget.Latest);
  return new Set(nodesIn(emitted, ts.isEnumDeclaration).map(({ name }) => name.text));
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
