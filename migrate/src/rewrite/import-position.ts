import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { insert, type Edit } from '../edits.js';
import { LIBRARY } from '../project/library.js';
import { isInNodeModules } from '../project/paths.js';
import type { ProjectFile } from '../project/workspace.js';
import { isDirective, isLink } from '../syntax.js';
import { aboveStatement, indentAt, lineBreakAt, pastTrailingComments } from './layout.js';

export const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  moduleSpecifier.getText().slice(1, -1);

/** Whether it imports a dependency, and not one of the project's modules by a path or an alias. */
function isPackageImport(
  statement: ts.Node,
  checker: ts.TypeChecker,
): statement is ts.ImportDeclaration {
  if (!ts.isImportDeclaration(statement) || /^([.~#$]|@\/)/.test(specifierOf(statement)))
    return false;
  const target = checker
    .getSymbolAtLocation(statement.moduleSpecifier)
    ?.declarations?.find(ts.isSourceFile);
  return !target || target.isDeclarationFile || isInNodeModules(target.fileName);
}

/** The statements of the file, or of the one script of a component, that a position is in. */
export function statementsAround(
  position: number,
  { sourceFile, component }: ProjectFile,
): ts.Statement[] {
  const script = component?.scripts.find(({ end }) => position <= end) ?? component?.scripts.at(-1);
  return sourceFile.statements.filter(
    (statement) =>
      !isDirective(statement) &&
      (!script || (script.start <= statement.getStart() && statement.end <= script.end)),
  );
}

const precedesLibrary = (statement: ts.ImportDeclaration): boolean =>
  !statement.importClause || isBuiltin(specifierOf(statement)) || specifierOf(statement) <= LIBRARY;

/**
 * Inserts imports for the code at a position. They go after the leading package imports that
 * `goesFirst` picks. They go before the project's own modules, because those may use an enum as
 * they load.
 */
export function placeImport(
  lines: readonly string[],
  position: number,
  file: ProjectFile,
  goesFirst = precedesLibrary,
): Edit {
  const { sourceFile, checker } = file;
  const statements = statementsAround(position, file);
  const firstOther = statements.findIndex((each) => !isPackageImport(each, checker));
  const end = firstOther === -1 ? undefined : firstOther;
  const packages = statements.slice(0, end) as ts.ImportDeclaration[];
  const index = packages.findLastIndex(goesFirst) + 1;
  const last = index === packages.length ? packages.at(-1) : undefined;

  const neighbour = last ?? statements[index]!;
  const at = last ? pastTrailingComments(sourceFile, last.end) : aboveStatement(neighbour);
  const lineBreak = lineBreakAt(sourceFile, at);
  const newLine = lineBreak + indentAt(sourceFile, neighbour.getStart());
  if (last) return insert(at, newLine + lines.join(newLine));
  return insert(at, lines.join(newLine) + (isLink(neighbour) ? '' : lineBreak) + newLine);
}
