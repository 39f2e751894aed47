import { ts } from 'ts-morph';
import { insert, type Edit } from '../edits.js';
import type { LibraryName } from '../model.js';
import { LIBRARY } from '../project/library.js';
import type { ProjectFile } from '../project/workspace.js';
import { isDirective } from '../syntax.js';
import { freeName, namesIn } from './free-names.js';
import { aboveStatement, indentAt, lineBreakAt, pastTrailingComments } from './layout.js';
import { spellValue, type Style } from './style.js';

const VALUES = ['defineEnum', 'mirror'] as const;
const TYPES = ['Enum', 'EnumKey', 'EnumValue'] as const;

/** How one file reaches the library. */
export interface LibraryImport {
  /** What an export is called in this file: its own name, unless that is taken. */
  readonly localName: (name: LibraryName) => string;
  /** The edits that import those of the names that the file lacks. */
  readonly edits: (needed: ReadonlySet<LibraryName>) => Edit[];
}

const specifierOf = (statement: ts.Statement): string | undefined =>
  ts.isImportDeclaration(statement) && ts.isStringLiteral(statement.moduleSpecifier)
    ? statement.moduleSpecifier.text
    : undefined;

function namedImportsOfLibrary(file: ts.SourceFile): ts.NamedImports[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const bindings = specifierOf(statement) === LIBRARY && statement.importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? [bindings] : [];
  });
}

/** With `verbatimModuleSyntax`, the compiler turns no `import` into a `require`. */
function needsRequire({ sourceFile, options }: ProjectFile): boolean {
  if (!options.verbatimModuleSyntax || options.module === ts.ModuleKind.Preserve) return false;
  const format = sourceFile.impliedNodeFormat ?? options.module;
  return format === ts.ModuleKind.CommonJS;
}

/** After the leading imports of packages. The project's own modules may use an enum as they load. */
function insertStatements(file: ts.SourceFile, lines: readonly string[]): Edit[] {
  const body = file.statements.filter((statement) => !isDirective(statement));
  const firstOther = body.findIndex((statement) => !/^[^.]/.test(specifierOf(statement) ?? ''));
  const previous = firstOther === -1 ? body.at(-1) : body[firstOther - 1];
  if (previous) {
    const at = pastTrailingComments(file, previous.end);
    const newLine = lineBreakAt(file, at) + indentAt(file, previous.getStart());
    return [insert(at, newLine + lines.join(newLine))];
  }
  return body.slice(0, 1).map((first) => {
    const at = aboveStatement(first);
    const lineBreak = lineBreakAt(file, at);
    const newLine = lineBreak + indentAt(file, at);
    const isImport = ts.isImportDeclaration(first) || ts.isImportEqualsDeclaration(first);
    return insert(at, lines.join(newLine) + (isImport ? '' : lineBreak) + newLine);
  });
}

export function planLibraryImport(file: ProjectFile, style: Style): LibraryImport {
  const { sourceFile, checker } = file;
  const names = namesIn(sourceFile);
  const isTaken = (name: string): boolean => names.has(name);
  const lists = namedImportsOfLibrary(sourceFile);
  const from = spellValue(LIBRARY, style);
  const isType = (name: LibraryName): boolean => (TYPES as readonly string[]).includes(name);

  const imported = (name: LibraryName): string | undefined =>
    lists
      .flatMap(({ elements }) => elements)
      .filter((element) => isType(name) || !ts.isTypeOnlyImportDeclaration(element))
      .find((element) => (element.propertyName ?? element.name).text === name)?.name.text;
  const localName = (name: LibraryName): string => imported(name) ?? freeName(name, isTaken);
  const binding = (name: LibraryName, joint: string = ' as '): string =>
    localName(name) === name ? name : name + joint + localName(name);

  function requireLines(values: readonly LibraryName[]): string[] {
    const pattern = `{ ${values.map((name) => binding(name, ': ')).join(', ')} }`;
    // `import … = require` is no erasable syntax, so it serves only where `require` has no type.
    if (checker.resolveName('require', sourceFile, ts.SymbolFlags.Value, false)) {
      return [`const ${pattern}: typeof import(${from}) = require(${from})`];
    }
    const library = freeName('enumLibrary', isTaken);
    return [`import ${library} = require(${from})`, `const ${pattern} = ${library}`];
  }

  function edits(needed: ReadonlySet<LibraryName>): Edit[] {
    const isMissing = (name: LibraryName): boolean => needed.has(name) && !imported(name);
    const values = VALUES.filter(isMissing);
    const types = TYPES.filter(isMissing).map((name) => binding(name));
    const all = [...values.map((name) => binding(name)), ...types.map((type) => `type ${type}`)];
    if (all.length === 0) return [];

    const last = lists.find(({ parent }) => !parent.isTypeOnly)?.elements.at(-1);
    if (last) return [insert(last.end, `, ${all.join(', ')}`)];

    const typeLines = types.length > 0 ? [`import type { ${types.join(', ')} } from ${from}`] : [];
    const lines =
      values.length === 0
        ? typeLines
        : needsRequire(file)
          ? [...typeLines, ...requireLines(values)]
          : [`import { ${all.join(', ')} } from ${from}`];
    return insertStatements(
      sourceFile,
      lines.map((line) => line + style.semicolon),
    );
  }

  return { localName, edits };
}
