import { join } from 'node:path';
import ts from 'typescript';
import { root } from './project';

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: [],
};

/** A user's file, open in an editor. It is never written, and imports the built package. */
export const fileName = join(root, 'test', 'open-file.ts').replaceAll('\\', '/');
let text = '';
let version = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [fileName],
  getScriptVersion: (name) => (name === fileName ? `${version}` : '0'),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === fileName ? text : (ts.sys.readFile(name) ?? '')),
});

const IMPORTS =
  'import { defineEnum, defineFlags, defineVariants, enumMap, extendEnum, mirror, omitMembers, ' +
  "pickMembers, withProps, type EnumOf, type EnumRows, type EnumValue } from 'define-enum';\n";

/** Opens the source. `cursor` is where its `¦` was. */
export function open(source: string, imports = IMPORTS) {
  text = imports + source.replace('¦', '');
  version++;
  return { service, text, cursor: imports.length + source.indexOf('¦') };
}

export function hover(source: string) {
  const { cursor } = open(source);
  const { displayParts, documentation } = service.getQuickInfoAtPosition(fileName, cursor);
  return {
    type: ts.displayPartsToString(displayParts).replace(/\s+/g, ' '),
    comment: ts.displayPartsToString(documentation),
  };
}

export function completions(source: string) {
  const { cursor } = open(source);
  return service
    .getCompletionsAtPosition(fileName, cursor, {})
    ?.entries.map(({ name }) => name)
    .sort();
}

export function errorsIn(source: string) {
  open(source);
  return [
    ...service.getSyntacticDiagnostics(fileName),
    ...service.getSemanticDiagnostics(fileName),
  ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
