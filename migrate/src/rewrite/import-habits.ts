import ts from 'typescript';
import { groupBy } from '../group-by.js';
import type { ProjectFile } from '../project/workspace.js';
import { isPackageImport, specifierOf } from './import-position.js';
import { hasBlankLine } from './layout.js';

/** A name in the braces of an import. */
export interface Specifier {
  readonly name: string;
  readonly isType: boolean;
}

type Order = (first: Specifier, second: Specifier) => number;

/** How a project writes its imports, which its lint rules often hold it to. */
export interface ImportHabits {
  /** Whether types get an import of their own, and on which side of the values'. */
  readonly types: 'inline' | 'before' | 'after';
  /** Whether all imports of types stand above all others. */
  readonly groupsTypes: boolean;
  /** Whether a blank line parts packages from the project's own modules. */
  readonly partsGroups: boolean;
  readonly padsBraces: boolean;
  readonly order: Order;
}

const compare = (first: string, second: string): number =>
  Number(first > second) - Number(first < second);
const byLetter: Order = (first, second) =>
  compare(first.name.toLowerCase(), second.name.toLowerCase());

/** The first wins a tie. */
const ORDERS: readonly Order[] = [
  (first, second) => Number(first.isType) - Number(second.isType) || byLetter(first, second),
  byLetter,
  (first, second) => Number(second.isType) - Number(first.isType) || byLetter(first, second),
  (first, second) => compare(first.name, second.name),
];

export const specifiersIn = ({ elements }: ts.NamedImports): Specifier[] =>
  elements.map(({ name, propertyName = name, isTypeOnly }) => ({
    name: propertyName.text,
    isType: isTypeOnly,
  }));

export function namedImportsOf({
  importClause,
}: ts.ImportDeclaration): ts.NamedImports | undefined {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

export const isTypeImport = ({ importClause }: ts.ImportDeclaration): boolean =>
  !!importClause?.isTypeOnly;

const isUsual = (votes: readonly boolean[]): boolean =>
  votes.filter(Boolean).length > votes.length / 2;

function usualOrderOf(lists: readonly Specifier[][]): Order {
  const scoreOf = (order: Order): number =>
    lists.filter((list) => list.slice(1).every((each, index) => order(list[index]!, each) <= 0))
      .length;
  const scores = ORDERS.map(scoreOf);
  return ORDERS[scores.indexOf(Math.max(...scores))]!;
}

/** For each module that a file imports twice, whether the import of its types comes first. */
const typesFirstIn = (imports: readonly ts.ImportDeclaration[]): boolean[] =>
  [...groupBy(imports, specifierOf).values()]
    .filter((same) => same.some(isTypeImport) && !same.every(isTypeImport))
    .map(([first]) => isTypeImport(first!));

export function detectImportHabits(files: readonly ProjectFile[]): ImportHabits {
  const byFile = files.map(({ sourceFile, checker }) => ({
    checker,
    imports: sourceFile.statements.filter(ts.isImportDeclaration),
  }));
  const lists = byFile.flatMap(({ imports }) =>
    imports.flatMap((each) => namedImportsOf(each) ?? []),
  );
  const pairs = byFile.flatMap(({ imports }) => typesFirstIn(imports));
  const inline = lists.filter(({ elements }) => elements.some(({ isTypeOnly }) => isTypeOnly));
  const mixed = byFile.filter(
    ({ imports }) => imports.some(isTypeImport) && !imports.every(isTypeImport),
  );
  const borders = byFile.flatMap(({ imports, checker }) => {
    const values = imports.filter((each) => !isTypeImport(each));
    const firstOwn = values.findIndex((each) => !isPackageImport(each, checker));
    return firstOwn > 0
      ? hasBlankLine(
          values[firstOwn]!.getSourceFile().text.slice(
            values[firstOwn - 1]!.end,
            values[firstOwn]!.getStart(),
          ),
        )
      : [];
  });
  return {
    types: pairs.length <= inline.length ? 'inline' : isUsual(pairs) ? 'before' : 'after',
    groupsTypes: isUsual(
      mixed.map(
        ({ imports }) =>
          imports.findLastIndex(isTypeImport) < imports.findIndex((each) => !isTypeImport(each)),
      ),
    ),
    partsGroups: isUsual(borders),
    padsBraces: !isUsual(lists.map((list) => /^\{\S/.test(list.getText()))),
    order: usualOrderOf(lists.map(specifiersIn)),
  };
}
