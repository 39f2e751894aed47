import ts from 'typescript';
import { distinct, memoize } from '../../collections.js';
import { applyEdits, replace } from '../../edits.js';
import type { DeclaredEnum } from '../../model.js';
import { isInNodeModules } from '../../project/paths.js';
import type { Project, ProjectFile } from '../../project/workspace.js';
import { resolveName, targetOf } from '../../symbols.js';
import {
  contains,
  descendantsOf,
  dottedNameOf,
  fileNameOf,
  isLink,
  nodeCovering,
  specifierOfLink,
} from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import type { RuntimeReference } from './runtime-references.js';

/** An import that is emitted, today or after the conversion. */
export interface Import {
  /** One of the project's files, or else the specifier. */
  readonly target: string;
  readonly statement: ts.Statement;
  /** The enums whose conversion would make the compiler emit it. */
  readonly revivedBy: readonly DeclaredEnum[];
  /**
   * Set if the import is erased today. It has one entry for each use of the import: the enum
   * declaration that contains the use, if there is one.
   */
  readonly readers?: readonly (ts.EnumDeclaration | undefined)[];
}

function moduleBehind(specifier: ts.Expression, checker: ts.TypeChecker): string {
  const file = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  const isOwn = file && !file.isDeclarationFile && !isInNodeModules(file.fileName);
  return isOwn ? file.fileName : specifier.getText().slice(1, -1);
}

/** The modules that a statement loads with `require` as it runs. */
function requiredBy(statement: ts.Statement, options: ts.CompilerOptions): Import[] {
  return descendantsOf(statement, ts.isFunctionLike).flatMap((node) => {
    const isRequire = ts.isCallExpression(node) && dottedNameOf(node.expression) === 'require';
    const [specifier] = isRequire ? node.arguments : [];
    if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
    const importer = fileNameOf(statement);
    const found = ts.resolveModuleName(specifier.text, importer, options, ts.sys).resolvedModule;
    const target =
      found && !found.isExternalLibraryImport ? found.resolvedFileName : specifier.text;
    return { target, statement, revivedBy: [] };
  });
}

/** The files of const enums with `const` blanked out, so that the compiler treats each as an object. */
function textsWithObjects(enums: readonly DeclaredEnum[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { declaration } of enums) {
    const { fileName, text } = declaration.getSourceFile();
    const keyword = declaration.modifiers!.find(({ kind }) => kind === ts.SyntaxKind.ConstKeyword)!;
    const blank = replace(keyword.getStart(), keyword.end, '     ');
    texts.set(fileName, applyEdits(texts.get(fileName) ?? text, [blank]));
  }
  return texts;
}

/** Gives the modules that a file loads, in order, by comparing what the compiler emits before and after. */
export function createImportFinder(
  enums: readonly DeclaredEnum[],
): (file: ProjectFile, references: readonly RuntimeReference[]) => Import[] {
  const constEnums = enums.filter(({ isConst }) => isConst);
  const enumOf = indexEnums(constEnums);
  const anyEnumOf = indexEnums(enums);
  const texts = textsWithObjects(constEnums);
  const emitterFor = memoize((project: Project) => project.emitImports(texts));

  return ({ sourceFile, checker, options, project }, references) => {
    const { fileName, text } = sourceFile;

    /** The const enum that an imported name stands for, or those in a namespace that the file may use. */
    function enumsBehind({ end }: ts.Identifier, link: ts.Node): DeclaredEnum[] {
      const name = nodeCovering(link, end - 1, end);
      const through = references.filter(({ binding }) => binding === name.parent);
      const symbols = new Set(
        through[0] ? through.map(({ target }) => target) : [resolveName(name, checker)],
      );
      for (const symbol of symbols) {
        const inner =
          symbol && symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : [];
        for (const each of inner) symbols.add(targetOf(each, checker));
      }
      return [...symbols].flatMap((symbol) => enumOf(symbol) ?? []);
    }

    const requires = text.includes('require(');
    return sourceFile.statements.flatMap((statement): Import[] => {
      const specifier = isLink(statement) && specifierOfLink(statement);
      if (!specifier) return requires ? requiredBy(statement, options) : [];
      const [target, start] = [moduleBehind(specifier, checker), statement.getStart()];
      if (project.importsOnDisk(fileName).has(start)) return [{ target, statement, revivedBy: [] }];
      const names = texts.size > 0 && emitterFor(project)(fileName).get(start);
      const revivers = (names || []).flatMap((name) => enumsBehind(name, statement));

      // The compiler inlines `A = Other.A` even if `Other` is no const enum.
      const reads = references.filter(({ binding }) => binding && contains(statement, binding));
      const readers = reads.map(({ node }) => ts.findAncestor(node, ts.isEnumDeclaration));
      const sources = reads.flatMap(
        (read, index) => (readers[index] && anyEnumOf(read.target)) || [],
      );
      const erased = { target, statement, revivedBy: distinct([...revivers, ...sources]), readers };
      return revivers[0] || readers.some(Boolean) ? [erased] : [];
    });
  };
}
