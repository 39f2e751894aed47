import ts from 'typescript';
import { descendantsOf, isLink } from '../syntax.js';

/**
 * The imports and re-exports of a file that survive in its JavaScript. Each is known by the position
 * at which it starts, and has the names that it still imports.
 */
export type EmittedImports = ReadonlyMap<number, readonly ts.Identifier[]>;

/** With these options the compiler emits each import as it is written, and checks no types. */
export const FOR_EMITTING: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  noCheck: true,
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  declaration: false,
  composite: false,
  outFile: undefined,
  // Nothing is written, but the compiler refuses to emit a JavaScript file over itself.
  outDir: '/emitted',
};

const namesImportedBy = (statement: ts.Node): ts.Identifier[] =>
  descendantsOf(statement)
    .flatMap((node) => (ts.getOriginalNode(node) as ts.NamedDeclaration).name ?? [])
    .filter(ts.isIdentifier);

/** Has the compiler emit a file's imports and nothing else, which is quick. */
export function emitImports(program: ts.Program, fileName: string): EmittedImports {
  const emitted = new Map<number, ts.Identifier[]>();
  const keepLinks = (file: ts.SourceFile): ts.SourceFile =>
    ts.factory.updateSourceFile(file, file.statements.filter(isLink));
  function record(file: ts.SourceFile): ts.SourceFile {
    for (const statement of file.statements.filter((each) => !ts.isNotEmittedStatement(each))) {
      const link = ts.findAncestor(ts.getOriginalNode(statement), isLink);
      if (link && link.pos >= 0) emitted.set(link.getStart(), namesImportedBy(statement));
    }
    return ts.factory.updateSourceFile(file, []);
  }
  const file = program.getSourceFile(fileName);
  const transformers = { before: [() => keepLinks], after: [() => record] };
  if (file) program.emit(file, () => {}, undefined, false, transformers);
  return emitted;
}
