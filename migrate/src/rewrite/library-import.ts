import ts from 'typescript';
import { insert, type Edit } from '../edits.js';
import { freeName, namesIn } from '../free-names.js';
import type { LibraryName } from '../model.js';
import { LIBRARY, MINI } from '../project/library.js';
import type { ProjectFile } from '../project/workspace.js';
import { spellNames, spellValue } from '../style.js';
import type { Conventions } from './conversion.js';
import { placeImport, specifierOf } from './import-position.js';

const VALUES: readonly LibraryName[] = ['defineEnum', 'isOneOf', 'mirror'];
const TYPES: readonly LibraryName[] = ['Enum', 'EnumKey', 'EnumValue'];
/** Only `define-enum` exports these. A bundler can take them without the rest of the library. */
const FULL_ENTRY_ONLY: readonly LibraryName[] = ['isOneOf'];

/** How one file reaches the library. */
interface LibraryImport {
  /** Marks an export as needed, and gives its name in this file: its own, unless that is taken. */
  readonly use: (name: LibraryName) => string;
  /** The edits that import the needed names which the file lacks, for the code at a position. */
  readonly edits: (position: number) => Edit[];
}

interface Binding {
  readonly name: LibraryName;
  readonly isType: boolean;
  readonly local: string;
  readonly entry: string;
}

const spellBinding = ({ name, local }: Binding, joint = ' as '): string =>
  local === name ? name : name + joint + local;
const spellInline = (binding: Binding): string =>
  (binding.isType ? 'type ' : '') + spellBinding(binding);

/** With `verbatimModuleSyntax`, the compiler turns no `import` into a `require`. */
function needsRequire({ sourceFile, options, component }: ProjectFile): boolean {
  if (component || !options.verbatimModuleSyntax || options.module === ts.ModuleKind.Preserve)
    return false;
  const format = sourceFile.impliedNodeFormat ?? options.module;
  return format === ts.ModuleKind.CommonJS;
}

function requireLines(
  values: readonly Binding[],
  from: string,
  { sourceFile, checker }: ProjectFile,
): string[] {
  const pattern = `{ ${values.map((binding) => spellBinding(binding, ': ')).join(', ')} }`;
  // `import … = require` is not erasable, so it is used only where `require` has no type.
  if (checker.resolveName('require', sourceFile, ts.SymbolFlags.Value, false)) {
    return [`const ${pattern}: typeof import(${from}) = require(${from})`];
  }
  const wanted = from.includes(MINI) ? 'miniEnumLibrary' : 'enumLibrary';
  const library = freeName(wanted, namesIn(sourceFile));
  return [`import ${library} = require(${from})`, `const ${pattern} = ${library}`];
}

function linesFor(entry: string, all: readonly Binding[], { file, style }: Conventions): string[] {
  const bindings = all.filter((each) => each.entry === entry);
  const from = spellValue(entry, style);
  const line = (keyword: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${keyword} ${spellNames(names, style)} from ${from}`] : [];
  const values = bindings.filter(({ isType }) => !isType);
  if (values.length > 0 && !needsRequire(file)) return line('import', bindings.map(spellInline));
  const types = bindings.flatMap((each) => (each.isType ? spellBinding(each) : []));
  return [
    ...line('import type', types),
    ...(values.length > 0 ? requireLines(values, from, file) : []),
  ];
}

const addToList = (list: ts.NamedImports, binding: Binding): Edit =>
  insert(
    list.elements.at(-1)!.end,
    `, ${list.parent.isTypeOnly ? spellBinding(binding) : spellInline(binding)}`,
  );

export function planLibraryImport(conventions: Conventions): LibraryImport {
  const { file, style, isMini } = conventions;
  const lists = file.sourceFile.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const list = statement.importClause?.namedBindings;
    const entry = specifierOf(statement);
    return [LIBRARY, MINI].includes(entry) && list && ts.isNamedImports(list)
      ? { entry, list }
      : [];
  });

  const imported = (name: LibraryName): string | undefined =>
    lists
      .flatMap(({ list }) => list.elements)
      .filter((element) => TYPES.includes(name) || !ts.isTypeOnlyImportDeclaration(element))
      .find((element) => (element.propertyName ?? element.name).text === name)?.name.text;
  const needed = new Map<LibraryName, Binding>();
  const bindingOf = (name: LibraryName): Binding => ({
    name,
    local: freeName(name, namesIn(file.sourceFile)),
    isType: TYPES.includes(name),
    entry: isMini && !FULL_ENTRY_ONLY.includes(name) ? MINI : LIBRARY,
  });
  const listFor = (binding: Binding): ts.NamedImports | undefined =>
    lists.find(
      ({ entry, list }) =>
        entry === binding.entry &&
        list.elements.length > 0 &&
        (binding.isType || !list.parent.isTypeOnly),
    )?.list;

  return {
    use(name) {
      if (!imported(name)) needed.set(name, bindingOf(name));
      return imported(name) ?? needed.get(name)!.local;
    },
    edits(position) {
      const missing = [...VALUES, ...TYPES].flatMap((name) => needed.get(name) ?? []);
      const unlisted = missing.filter((each) => !listFor(each));
      const lines = [LIBRARY, MINI]
        .flatMap((entry) => linesFor(entry, unlisted, conventions))
        .map((line) => line + style.semicolon);
      return [
        ...missing.filter(listFor).map((binding) => addToList(listFor(binding)!, binding)),
        ...(lines.length > 0 ? [placeImport(lines, position, file)] : []),
      ];
    },
  };
}
