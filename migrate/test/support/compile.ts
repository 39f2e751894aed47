import { basename } from 'node:path';
import ts from 'typescript';

const standardLibrary = new Map<string, ts.SourceFile | undefined>();

/** Builds a project with a compiler other than the tool's own, and gives its errors. */
export function compile(tsconfig: string): string[] {
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  })!;
  const host = ts.createCompilerHost(config.options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, options) => {
    if (!basename(name).startsWith('lib.')) return getSourceFile(name, options);
    if (!standardLibrary.has(name)) standardLibrary.set(name, getSourceFile(name, options));
    return standardLibrary.get(name);
  };
  const program = ts.createProgram(config.fileNames, config.options, host);
  const diagnostics = ts.getPreEmitDiagnostics(program);
  program.emit();
  return diagnostics.map(({ file, code }) => `${basename(file?.fileName ?? '')} TS${code}`);
}
