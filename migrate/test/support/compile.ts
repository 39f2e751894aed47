import { basename } from 'node:path';
import ts from 'typescript';
import { root } from '../../../test/support/project.js';

/** Installed packages and the standard library, which no test changes. */
const installed = new Map<string, ts.SourceFile | undefined>();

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
    if (!name.startsWith(root)) return getSourceFile(name, options);
    if (!installed.has(name)) installed.set(name, getSourceFile(name, options));
    return installed.get(name);
  };
  const program = ts.createProgram(
    config.fileNames,
    { ...config.options, skipDefaultLibCheck: true },
    host,
  );
  const diagnostics = ts.getPreEmitDiagnostics(program);
  program.emit();
  return diagnostics.map(({ file, code }) => `${basename(file?.fileName ?? '')} TS${code}`);
}
