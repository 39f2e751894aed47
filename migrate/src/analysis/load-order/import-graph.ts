import ts from 'typescript';
import { groupBy } from '../../group-by.js';
import type { DeclaredEnum } from '../../model.js';
import { isInNodeModules } from '../../project/paths.js';
import type { ProjectFile } from '../../project/workspace.js';
import { dottedNameOf, walk } from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import { isLinkStatement, type RuntimeReference } from './runtime-references.js';

/** An import that is emitted, today or after the conversion. */
export interface Import {
  /** One of the project's files, or else the specifier. */
  readonly target: string;
  readonly statement: ts.Statement;
  /** The const enums whose conversion brings it to life. Empty if it is emitted already. */
  readonly revivedBy: readonly DeclaredEnum[];
}

type Link = ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.ExportDeclaration;

function targetOfLink(link: Link, checker: ts.TypeChecker): string | undefined {
  const specifier = !ts.isImportEqualsDeclaration(link)
    ? link.moduleSpecifier
    : ts.isExternalModuleReference(link.moduleReference) && link.moduleReference.expression;
  const module = specifier ? checker.getSymbolAtLocation(specifier) : undefined;
  const file = module?.declarations?.find(ts.isSourceFile);
  const isOwn = file && !file.isDeclarationFile && !isInNodeModules(file.fileName);
  return isOwn ? file.fileName : specifier ? specifier.getText().slice(1, -1) : undefined;
}

const isTypeOnly = (link: Link): boolean =>
  ts.isImportDeclaration(link) ? !!link.importClause?.isTypeOnly : link.isTypeOnly;

const namesNothing = (link: Link): boolean =>
  ts.isImportDeclaration(link)
    ? !link.importClause
    : ts.isExportDeclaration(link) && !(link.exportClause && ts.isNamedExports(link.exportClause));

/** The project's modules that a statement loads with `require` as it runs. */
function requiredBy(statement: ts.Statement, options: ts.CompilerOptions): Import[] {
  const imports: Import[] = [];
  walk(statement, (node) => {
    const isRequire = ts.isCallExpression(node) && dottedNameOf(node.expression) === 'require';
    const [specifier] = isRequire ? node.arguments : [];
    if (specifier && ts.isStringLiteralLike(specifier)) {
      const importer = statement.getSourceFile().fileName;
      const found = ts.resolveModuleName(specifier.text, importer, options, ts.sys).resolvedModule;
      const isOwn = found && !found.isExternalLibraryImport;
      imports.push({
        target: isOwn ? found.resolvedFileName : specifier.text,
        statement,
        revivedBy: [],
      });
    }
    return !ts.isFunctionLike(node);
  });
  return imports;
}

/** The modules that a file loads, in order. The compiler erases an import of types and const enums. */
export function findImports(
  { sourceFile, checker, options }: ProjectFile,
  references: readonly RuntimeReference[],
  enumOf: EnumIndex,
): Import[] {
  const isInlined = ({ node, target }: RuntimeReference): boolean =>
    !!(target.flags & ts.SymbolFlags.ConstEnum) &&
    !options.isolatedModules &&
    !(options.preserveConstEnums && ts.isExportSpecifier(node.parent));
  const byLink = groupBy(references, ({ link }) => link);

  const requires = sourceFile.text.includes('require(');
  return sourceFile.statements.flatMap((link) => {
    if (!isLinkStatement(link)) return requires ? requiredBy(link, options) : [];
    const target = isTypeOnly(link) ? undefined : targetOfLink(link, checker);
    if (target === undefined) return [];
    const values = (byLink.get(link) ?? []).filter(
      (reference) => reference.target.flags & ts.SymbolFlags.Value,
    );
    if (options.verbatimModuleSyntax || namesNothing(link) || !values.every(isInlined)) {
      return [{ target, statement: link, revivedBy: [] }];
    }
    const revivedBy = [...new Set(values.flatMap((reference) => enumOf(reference.target) ?? []))];
    return revivedBy.length > 0 ? [{ target, statement: link, revivedBy }] : [];
  });
}
