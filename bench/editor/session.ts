import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { options } from '../compile-time/measure';
import { OPEN_FILE } from './project';

/** The files are never written. Their place decides how their imports resolve. */
const pathOf = (name: string): string =>
  fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/');

export interface Session {
  readonly service: ts.LanguageService;
  readonly fileNames: readonly string[];
  readonly openFile: string;
  /** Inside the first member that the open file reads. */
  readonly cursor: number;
  /** Changes the end of the open file, after which the service starts a new checker. */
  readonly edit: () => void;
}

export function openProject(project: ReadonlyMap<string, string>): Session {
  const files = new Map([...project].map(([name, text]) => [pathOf(name), text]));
  const openFile = pathOf(OPEN_FILE);
  const original = files.get(openFile)!;
  let version = 0;
  const readFile = (name: string): string | undefined => files.get(name) ?? ts.sys.readFile(name);

  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    readFile,
    fileExists: (name) => files.has(name) || ts.sys.fileExists(name),
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => `${version}`,
    getScriptFileNames: () => [...files.keys()],
    getScriptVersion: (name) => (name === openFile ? `${version}` : '0'),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
  });

  return {
    service,
    fileNames: [...files.keys()],
    openFile,
    cursor: original.indexOf('.Key0') + 1,
    edit: () => files.set(openFile, `${original}\nexport const edits = ${++version};`),
  };
}
