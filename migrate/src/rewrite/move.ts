import { posix } from 'node:path';
import ts from 'typescript';
import { isExported } from '../analysis/visibility.js';
import { groupBy } from '../collections.js';
import { applyEdits, insert, inTextOrder, replace, type Edit } from '../edits.js';
import type { NativeEnum } from '../model.js';
import type { ProjectFile } from '../project/workspace.js';
import { spellNames, spellValue, type Style } from '../style.js';
import { isDirective, isLink } from '../syntax.js';
import { endOfLastLine } from './declaration-layout.js';
import { placeImport, statementsAround } from './import-position.js';
import { aboveStatement, indentAt, lineBreakAt } from './layout.js';

/** Removes a range, and its lines if nothing else is on them. It never leaves two blank lines in a row. */
function removal({ text }: ts.SourceFile, start: number, end: number): Edit {
  const above = /(?:^|\n)([ \t]*\r?\n)?[ \t]*$/.exec(text.slice(0, start));
  const below = above && /^[ \t]*\r?\n(\r?\n)?[ \t]*/.exec(text.slice(end));
  if (!below) return replace(start, end, '');
  const keepsBlankLine = below[1] && !above[1];
  return replace(start, keepsBlankLine ? text.indexOf('\n', end) + 1 : end + below[0].length, '');
}

/** Cuts a converted declaration out, with its comments. `others` are the edits that lie outside it. */
export function cutOut(
  declaration: ts.EnumDeclaration,
  edits: readonly Edit[],
): { text: string; start: number; end: number; others: Edit[] } {
  const [start, end] = [aboveStatement(declaration), endOfLastLine(declaration)];
  const inside = inTextOrder(edits.filter((edit) => edit.start >= start));
  const text = applyEdits(declaration.getSourceFile().text, inside, start, end);
  return { text, start, end, others: edits.filter((edit) => edit.start < start) };
}

/** Moves a converted declaration above all other code in its file or block. */
export function moveToTop(
  declaration: ts.EnumDeclaration,
  edits: readonly Edit[],
  file: ProjectFile,
): Edit[] {
  const { sourceFile } = file;
  const { text, start, end, others } = cutOut(declaration, edits);
  const siblings =
    declaration.parent === sourceFile
      ? statementsAround(declaration.end, file)
      : (declaration.parent as ts.Block).statements;
  const at = aboveStatement(siblings.find((each) => !isLink(each) && !isDirective(each))!);
  const gap = lineBreakAt(sourceFile, at).repeat(2) + indentAt(sourceFile, at);
  return [...others, insert(at, text + gap), removal(sourceFile, start, end)];
}

/** What stands in the place of an enum that has moved to a new module. */
export function leaveBehind({ declaration, name }: NativeEnum, style: Style): Edit {
  const { start, end } = cutOut(declaration, []);
  return isExported(declaration)
    ? replace(start, end, `export ${spellNames([name], style)}${style.semicolon}`)
    : removal(declaration.getSourceFile(), start, end);
}

/** The relative path to a module, with an extension if the project writes one or the compiler needs one. */
function pathTo(target: string, { sourceFile, options }: ProjectFile, style: Style): string {
  const { Node16, NodeNext } = ts.ModuleKind;
  const { module = ts.ModuleKind.None } = options;
  const [ending, format] = /\.([cm]?)tsx?$/.exec(target)!;
  const needsOne = format || (module >= Node16 && module <= NodeNext);
  const extension =
    style.extension === 'ts' ? ending : style.extension || needsOne ? `.${format}js` : '';
  const path = posix.relative(posix.dirname(sourceFile.fileName), target.slice(0, -ending.length));
  return (path.startsWith('../') ? path : `./${path}`) + extension;
}

/** Takes some names out of an import or an export, and the whole statement if that leaves none. */
function withoutSpecifiers(list: ts.NamedImportsOrExports, taken: readonly ts.Node[]): Edit[] {
  const elements: readonly ts.Node[] = list.elements;
  const lastKept = elements.findLast((element) => !taken.includes(element));
  if (lastKept) {
    const earlier = taken.filter(({ pos }) => pos < lastKept.pos);
    return [
      ...earlier.map((each) =>
        replace(each.getStart(), elements[elements.indexOf(each) + 1]!.getStart(), ''),
      ),
      replace(lastKept.end, elements.at(-1)!.end, ''),
    ];
  }
  const link = ts.findAncestor(list, isLink)!;
  const defaultName = ts.isImportClause(list.parent) && list.parent.name;
  return defaultName
    ? [replace(defaultName.end, list.end, '')]
    : [removal(link.getSourceFile(), link.getStart(), link.end)];
}

/** Makes a file import these moved enums from their new modules, before any other of the project's. */
export function importFirst(enums: readonly NativeEnum[], file: ProjectFile, style: Style): Edit[] {
  const isHere = (node: ts.Node): boolean => node.getSourceFile() === file.sourceFile;
  const taken = enums.flatMap(({ move }) => move!.specifiers.filter(isHere));
  const bindings = enums.flatMap(({ name, declaration, move }) => {
    const from = spellValue(pathTo(move!.fileName, file, style), style);
    const own = move!.to === 'new module' && isHere(declaration);
    return [
      ...(own ? [{ keyword: 'import', from, text: name }] : []),
      ...move!.specifiers.filter(isHere).map((specifier) => ({
        keyword: ts.isImportSpecifier(specifier) ? 'import' : 'export',
        from,
        text: specifier.name.text === name ? name : `${name} as ${specifier.name.getText()}`,
      })),
    ];
  });
  if (bindings.length === 0) return [];
  const lines = [...groupBy(bindings, ({ keyword, from }) => keyword + from).values()].map(
    (group) => {
      const names = group.map(({ text }) => text);
      return `${group[0]!.keyword} ${spellNames(names, style)} from ${group[0]!.from}${style.semicolon}`;
    },
  );
  return [
    placeImport(lines, taken[0]?.end ?? 0, file, () => true),
    ...[...groupBy(taken, ({ parent }) => parent)].flatMap(([list, own]) =>
      withoutSpecifiers(list, own),
    ),
  ];
}
