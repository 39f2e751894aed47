import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export interface Cost {
  readonly instantiations: number;
  readonly milliseconds: number;
  readonly errors: readonly string[];
}

/** The program is never written. Its place decides how its imports resolve. */
const fileName = fileURLToPath(new URL('program.ts', import.meta.url)).replaceAll('\\', '/');

export const options: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
  paths: { 'define-enum': [fileURLToPath(new URL('../../dist/index.d.ts', import.meta.url))] },
};

/** Only the program itself is parsed anew for each measurement. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** What checking one file costs a fresh checker. Parsing and binding are left out. */
export function measure(source: string): Cost {
  const host = ts.createCompilerHost(options);
  const { readFile, getSourceFile } = host;
  host.readFile = (name) => (name === fileName ? source : readFile(name));
  host.getSourceFile = (name, ...rest) => {
    if (name === fileName || !parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  const program = ts.createProgram([fileName], options, host);
  program.getTypeChecker();
  const start = performance.now();
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(fileName));
  return {
    milliseconds: performance.now() - start,
    instantiations: program.getInstantiationCount(),
    errors: diagnostics.map((each) => `TS${each.code}`),
  };
}
