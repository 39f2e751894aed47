import { join } from 'node:path';
import ts from 'typescript';
import { enumsModule, FORMS, PREAMBLE, type Form } from './forms';
import { mistakesIn } from './program';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
};

/** No file is written here. It only decides where the programs look for packages. */
const HOME = join(import.meta.dirname, 'in-memory');

/** Compiles each piece of code with each form of enum, all as one program. */
export function compileAll(codes: readonly string[]) {
  const pathOf = (code: string, form: Form) => join(HOME, form, `${codes.indexOf(code)}.ts`);
  const texts = new Map(
    FORMS.flatMap((form) => [
      [join(HOME, form, 'enums.ts'), enumsModule(form)] as const,
      ...codes.map((code) => [pathOf(code, form), `${PREAMBLE} ${code}`] as const),
    ]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(HOME) || ts.sys.directoryExists(path);
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);

  /** What is wrong: an error on a sound line, or none on a line with a mistake. */
  return function faultsOf(code: string, form: Form): string[] {
    const file = program.getSourceFile(pathOf(code, form))!;
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start!).line,
      text: ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300),
    }));
    const mistakes = mistakesIn(code);
    return [
      ...errors.filter(({ line }) => !mistakes.includes(line)).map(({ text }) => text),
      ...mistakes
        .filter((line) => !errors.some((error) => error.line === line))
        .map((line) => `The mistake on line ${line + 1} compiles.`),
    ];
  };
}
