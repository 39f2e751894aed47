// Compiles the source of `types/`, with edits that are never written.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './project';

/** The text of each `.ts` file in a folder and below it, by its path from the root. */
export const sourcesUnder = (folder) =>
  Object.fromEntries(
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
      .map((path) => [path, readFileSync(join(root, path), 'utf8')]),
  );

export const parse = (text) => ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true);

const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noErrorTruncation: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.Preserve,
  types: [],
  paths: {
    'define-enum': [join(root, 'src/index.ts')],
    'define-enum/*': [join(root, 'src/*.ts')],
  },
};

const absolute = (path) => join(root, path).replaceAll('\\', '/');

/**
 * The errors in the `checked` files, each with its path and its line's text. `sources` take the
 * place of the files on disk.
 */
export function errorsWith(sources, checked) {
  const texts = new Map(Object.entries(sources).map(([path, text]) => [absolute(path), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = undefined;
  const program = ts.createProgram([...texts.keys(), ...checked.map(absolute)], options, host);
  return checked.flatMap((path) => {
    const file = program.getSourceFile(absolute(path));
    const lines = file.text.split('\n');
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => {
        const line = lines[file.getLineAndCharacterOfPosition(start).line];
        return `${path}: ${line} → ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
      },
    );
  });
}
