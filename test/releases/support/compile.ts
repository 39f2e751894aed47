import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../support/project';

/** No file is written here. It only decides where the sources look for other packages. */
const HOME = join(root, 'test/integrations/released');

const optionsFor = (library, more) => ({
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: [],
  ...more,
  paths: {
    'define-enum': [join(library, 'dist/index.d.ts')],
    'define-enum/*': [join(library, 'dist/*.d.ts')],
  },
});

/** Each is parsed once, and shared by all programs. */
const declarationFiles = new Map();

/** What a statement declares, or else its first line. */
function nameOf(statement) {
  const { name } = statement.declarationList?.declarations[0] ?? statement;
  return name && ts.isIdentifier(name) ? name.text : statement.getText().split('\n')[0];
}

/** The sources with only their imports and the statements at these places. */
export const onlyAt = (places, sources) =>
  Object.fromEntries(
    Object.entries(sources).map(([name, text]) => {
      const { statements } = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
      const kept = statements.filter(
        (each) => ts.isImportDeclaration(each) || places.has(`${name}: ${nameOf(each)}`),
      );
      return [name, kept.map((each) => each.getText()).join('\n')];
    }),
  );

/** Compiles sources, given by file name, against the declarations in a library's `dist`. */
export function compile(sources, library, more = {}) {
  const options = optionsFor(library, more);
  const texts = new Map(Object.entries(sources).map(([name, text]) => [join(HOME, name), text]));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(HOME) || ts.sys.directoryExists(path);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (texts.has(path) || !path.endsWith('.d.ts')) return getSourceFile(path, ...rest);
    const key = `${options.module} ${path}`;
    if (!declarationFiles.has(key)) declarationFiles.set(key, getSourceFile(path, ...rest));
    return declarationFiles.get(key);
  };
  const program = ts.createProgram([...texts.keys()], options, host);
  const files = Object.keys(sources).map((name) => [name, program.getSourceFile(join(HOME, name))]);

  /** A message for each place that has an error. A place is `file: statement`. */
  function faults(diagnose) {
    const found = new Map();
    for (const [name, file] of files) {
      for (const { start, code, messageText } of diagnose(file)) {
        const statement = file.statements.find(({ end }) => start < end) ?? file.statements.at(-1);
        const message = ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300);
        found.set(`${name}: ${nameOf(statement)}`, `TS${code} ${message}`);
      }
    }
    return found;
  }

  return {
    places: files.flatMap(([name, file]) =>
      file.statements.map((statement) => `${name}: ${nameOf(statement)}`),
    ),
    errors: () =>
      faults((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]),
    declarationErrors: () => faults((file) => program.getDeclarationDiagnostics(file)),
    /** The text of a source's declaration file. */
    declarationsOf(name) {
      let declarations;
      const keep = (_, text) => (declarations = text);
      program.emit(program.getSourceFile(join(HOME, name)), keep, undefined, true);
      return declarations;
    },
  };
}
