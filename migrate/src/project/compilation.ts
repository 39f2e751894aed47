import { existsSync } from 'node:fs';
import ts from 'typescript';
import { diskNameOf, isDeclarationName } from '../script-names.js';

/** How a program differs from what is on disk. */
export interface Overlay {
  readonly texts: ReadonlyMap<string, string>;
  /** The files that stand in for others, as emitted declarations do for their sources. */
  readonly renamed?: ReadonlyMap<string, string>;
}

/** A program's root files, with those that the overlay renames or adds. */
export function rootNamesUnder(
  { texts, renamed }: Overlay,
  rootNames: readonly string[],
): string[] {
  const added = [...texts.keys()].filter(
    (name) => !isDeclarationName(name) && !existsSync(diskNameOf(name)),
  );
  return [...rootNames, ...added].map((name) => renamed?.get(name) ?? name);
}

export interface CompilerError {
  readonly start: number;
  readonly end: number;
  readonly code: number;
  readonly message: string;
}

/** What the verify stage needs from a compiler of any version. Each file is checked on demand. */
export interface Compilation {
  readonly fileNames: () => readonly string[];
  readonly errorsIn: (fileName: string) => CompilerError[];
  /** The declaration file that it emits for a source, if any. */
  readonly declarationsOf: (fileName: string) => string | undefined;
}

/** The checks that the compilers of all versions offer, each for one file. */
export interface Checks<File, Diagnostic> {
  readonly getSyntacticDiagnostics: (file: File) => readonly Diagnostic[];
  readonly getSemanticDiagnostics: (file: File) => readonly Diagnostic[];
  readonly getDeclarationDiagnostics: (file: File) => readonly Diagnostic[];
}

export const errorsOf = <File, Diagnostic extends Pick<ts.Diagnostic, 'category'>>(
  file: File,
  program: Checks<File, Diagnostic>,
  options: ts.CompilerOptions,
): Diagnostic[] =>
  [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(emitsDeclarations(options) ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);

function toError({ start = 0, length = 0, code, messageText }: ts.Diagnostic): CompilerError {
  const text = typeof messageText === 'string' ? messageText : messageText.messageText;
  return { start, end: start + Math.max(length, 1), code, message: `TS${code}: ${text}` };
}

export function compilationOf(program: ts.Program): Compilation {
  const options = program.getCompilerOptions();
  return {
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    errorsIn(fileName) {
      const file = program.getSourceFile(fileName);
      return file
        ? errorsOf<ts.SourceFile, ts.Diagnostic>(file, program, options).map(toError)
        : [];
    },
    declarationsOf(fileName) {
      const file = program.getSourceFile(fileName);
      let declarations: string | undefined;
      const keep = (name: string, text: string): void => {
        if (isDeclarationName(name)) declarations = text;
      };
      if (file && !options.outFile) program.emit(file, keep, undefined, true);
      return declarations;
    },
  };
}

export const emitsDeclarations = ({ declaration, composite }: ts.CompilerOptions): boolean =>
  !!(declaration || composite);
