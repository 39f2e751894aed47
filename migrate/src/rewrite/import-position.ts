import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { insert, type Edit } from '../edits.js';
import { isInNodeModules } from '../project/paths.js';
import { aboveStatement, indentAt, lineBreakAt, pastTrailingComments } from './layout.js';

export const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  moduleSpecifier.getText().slice(1, -1);

/** Whether it imports a dependency, and not one of the project's modules by a path or an alias. */
export function isPackageImport(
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

export interface Placement {
  readonly specifier: string;
  readonly lines: readonly string[];
  /** The statements that it goes among, which start with any imports. */
  readonly among: readonly ts.Statement[];
  /** The statement that it follows if none of those is a package's import. */
  readonly follows?: ts.Statement;
  readonly partsGroups: boolean;
}

/** The import that it follows: by name among sorted imports, and else the last. An import for its effect stays ahead. */
function predecessorAmong(
  packages: readonly ts.ImportDeclaration[],
  specifier: string,
): ts.ImportDeclaration | undefined {
  const fixed = packages.findLastIndex(
    (each) => !each.importClause || isBuiltin(specifierOf(each)),
  );
  const names = packages.slice(fixed + 1).map((each) => specifierOf(each).toLowerCase());
  const isSorted = names.every(
    (name, index) =>
      index === 0 || names[index - 1]! <= name || name.startsWith(names[index - 1]!.split('/')[0]!),
  );
  return isSorted
    ? packages[fixed + names.filter((name) => name <= specifier).length]
    : packages.at(-1);
}

function insertAfter(previous: ts.Statement, lines: readonly string[], isParted: boolean): Edit {
  const file = previous.getSourceFile();
  const at = pastTrailingComments(file, previous.end);
  const lineBreak = lineBreakAt(file, at);
  const newLine = lineBreak + indentAt(file, previous.getStart());
  return insert(at, (isParted ? lineBreak : '') + newLine + lines.join(newLine));
}

function insertBefore(next: ts.Statement, lines: readonly string[], isParted: boolean): Edit {
  const file = next.getSourceFile();
  const at = aboveStatement(next);
  const lineBreak = lineBreakAt(file, at);
  const newLine = lineBreak + indentAt(file, at);
  return insert(at, lines.join(newLine) + (isParted ? lineBreak : '') + newLine);
}

/** Among the leading imports of packages. The project's own modules may use an enum as they load. */
export function placeImport(
  { specifier, lines, among, follows, partsGroups }: Placement,
  checker: ts.TypeChecker,
): Edit {
  const firstOther = among.findIndex((statement) => !isPackageImport(statement, checker));
  const packages = among.slice(
    0,
    firstOther === -1 ? undefined : firstOther,
  ) as ts.ImportDeclaration[];
  const previous = predecessorAmong(packages, specifier);
  const next = among[previous ? among.indexOf(previous) + 1 : 0];
  if (
    previous &&
    next &&
    packages.length > packages.indexOf(previous) + 1 &&
    isBuiltin(specifierOf(previous))
  ) {
    return insertBefore(next, lines, false);
  }
  if (previous)
    return insertAfter(previous, lines, partsGroups && isBuiltin(specifierOf(previous)));
  const isImport = !!next && (ts.isImportDeclaration(next) || ts.isImportEqualsDeclaration(next));
  if (follows && !isImport) return insertAfter(follows, lines, false);
  return insertBefore(next!, lines, !isImport || (partsGroups && packages.length === 0));
}
