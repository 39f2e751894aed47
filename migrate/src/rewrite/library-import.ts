import ts from 'typescript';
import { insert, type Edit } from '../edits.js';
import { groupBy } from '../group-by.js';
import type { LibraryName } from '../model.js';
import { LIBRARY, MINI } from '../project/library.js';
import type { ProjectFile } from '../project/workspace.js';
import { isDirective } from '../syntax.js';
import { freeName, namesIn } from './free-names.js';
import {
  isTypeImport,
  namedImportsOf,
  specifiersIn,
  type ImportHabits,
  type Specifier,
} from './import-habits.js';
import { placeImport, specifierOf } from './import-position.js';
import { spellValue, type Style } from './style.js';

const TYPES: readonly LibraryName[] = ['Enum', 'EnumKey', 'EnumValue'];
/** A bundler takes these from the full entry without the rest of it. */
const FULL_ENTRY_ONLY: readonly LibraryName[] = ['isOneOf'];

export interface ImportContext {
  readonly file: ProjectFile;
  readonly style: Style;
  readonly habits: ImportHabits;
  readonly prefersMini: boolean;
}

/** How one file reaches the library. */
export interface LibraryImport {
  /** What an export is called in this file: its own name, unless that is taken. */
  readonly localName: (name: LibraryName) => string;
  /** The edits that import those of the names that the file lacks, for code at a position. */
  readonly edits: (needed: ReadonlySet<LibraryName>, position: number) => Edit[];
}

interface Binding extends Specifier {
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
  // `import … = require` is no erasable syntax, so it serves only where `require` has no type.
  if (checker.resolveName('require', sourceFile, ts.SymbolFlags.Value, false)) {
    return [`const ${pattern}: typeof import(${from}) = require(${from})`];
  }
  const taken = namesIn(sourceFile);
  const library = freeName(from.includes(MINI) ? 'miniEnumLibrary' : 'enumLibrary', (name) =>
    taken.has(name),
  );
  return [`import ${library} = require(${from})`, `const ${pattern} = ${library}`];
}

/** The statements that import these from one entry: of types alone, and of the rest. */
function linesFor(
  entry: string,
  bindings: readonly Binding[],
  { file, style, habits }: ImportContext,
): Record<'types' | 'values', string[]> {
  const from = spellValue(entry, style);
  const pad = habits.padsBraces ? ' ' : '';
  const line = (keyword: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${keyword} {${pad}${names.join(', ')}${pad}} from ${from}`] : [];
  const values = bindings.filter(({ isType }) => !isType);
  const isRequired = values.length > 0 && needsRequire(file);
  if (values.length > 0 && habits.types === 'inline' && !isRequired) {
    return { types: [], values: line('import', bindings.map(spellInline)) };
  }
  return {
    types: line(
      'import type',
      bindings.filter(({ isType }) => isType).map((type) => spellBinding(type)),
    ),
    values: isRequired ? requireLines(values, from, file) : line('import', values.map(spellInline)),
  };
}

/** The statements of the file, or of the one script of a component, that a position is in. */
function statementsAround(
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

function newStatements(
  entry: string,
  bindings: readonly Binding[],
  position: number,
  context: ImportContext,
): Edit[] {
  const { file, style, habits } = context;
  const { types, values } = linesFor(entry, bindings, context);
  const among = statementsAround(position, file);
  const place = (
    lines: readonly string[],
    statements: readonly ts.Statement[],
    follows?: ts.Statement,
  ): Edit[] =>
    lines.length === 0
      ? []
      : [
          placeImport(
            {
              specifier: entry,
              lines: lines.map((line) => line + style.semicolon),
              among: statements,
              follows,
              partsGroups: habits.partsGroups,
            },
            file.checker,
          ),
        ];

  const firstValue = among.findIndex(
    (statement) => !ts.isImportDeclaration(statement) || !isTypeImport(statement),
  );
  if (habits.groupsTypes && firstValue > 0) {
    return [
      ...place(types, among.slice(0, firstValue)),
      ...place(values, among.slice(firstValue), among[firstValue - 1]),
    ];
  }
  if (
    habits.groupsTypes &&
    ts.isImportDeclaration(among[0]!) &&
    types.length > 0 &&
    habits.types === 'before'
  ) {
    const top = placeImport(
      {
        specifier: '',
        lines: types.map((line) => line + style.semicolon),
        among: among.slice(0, 1),
        partsGroups: false,
      },
      file.checker,
    );
    return [top, ...place(values, among)];
  }
  return place(habits.types === 'after' ? [...values, ...types] : [...types, ...values], among);
}

function addToList(list: ts.NamedImports, binding: Binding, { habits }: ImportContext): Edit {
  const text = list.parent.isTypeOnly ? spellBinding(binding) : spellInline(binding);
  const specifier = { ...binding, isType: binding.isType && !list.parent.isTypeOnly };
  const next =
    list.elements[specifiersIn(list).findIndex((each) => habits.order(specifier, each) < 0)];
  return next
    ? insert(next.getStart(), `${text}, `)
    : insert(list.elements.at(-1)!.end, `, ${text}`);
}

export function planLibraryImport(context: ImportContext): LibraryImport {
  const { file, habits, prefersMini } = context;
  const taken = namesIn(file.sourceFile);
  const imports = file.sourceFile.statements
    .filter(ts.isImportDeclaration)
    .filter((each) => [LIBRARY, MINI].includes(specifierOf(each)));

  const imported = (name: LibraryName): string | undefined =>
    imports
      .flatMap((each) => namedImportsOf(each)?.elements ?? [])
      .filter((element) => TYPES.includes(name) || !ts.isTypeOnlyImportDeclaration(element))
      .find((element) => (element.propertyName ?? element.name).text === name)?.name.text;
  const localName = (name: LibraryName): string =>
    imported(name) ?? freeName(name, (each) => taken.has(each));
  const bindingOf = (name: LibraryName): Binding => ({
    name,
    local: localName(name),
    isType: TYPES.includes(name),
    entry: prefersMini && !FULL_ENTRY_ONLY.includes(name) ? MINI : LIBRARY,
  });
  const listFor = ({ entry, isType }: Binding): ts.NamedImports | undefined =>
    imports
      .filter(
        (each) =>
          specifierOf(each) === entry &&
          (isTypeImport(each) ? isType : !isType || habits.types === 'inline'),
      )
      .map(namedImportsOf)
      .find((list) => !!list?.elements.length);

  return {
    localName,
    edits(needed, position) {
      const missing = [...needed]
        .filter((name) => !imported(name))
        .map(bindingOf)
        .sort(habits.order);
      const unlisted = groupBy(
        missing.filter((binding) => !listFor(binding)),
        ({ entry }) => entry,
      );
      return [
        ...missing.flatMap((binding) =>
          listFor(binding) ? addToList(listFor(binding)!, binding, context) : [],
        ),
        ...[LIBRARY, MINI].flatMap((entry) =>
          unlisted.has(entry) ? newStatements(entry, unlisted.get(entry)!, position, context) : [],
        ),
      ];
    },
  };
}
