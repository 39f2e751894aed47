import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll } from 'vitest';
import { declare, nativeOf, type Subject } from './subjects';

const require = createRequire(import.meta.url);

// Inside this package, where the libraries resolve.
const scratch = fileURLToPath(new URL('../../.scratch', import.meta.url));

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  useDefineForClassFields: false,
};

/** A user's modules, each beside an `enum.ts` of its own, and checked as one program to save time. */
export function createWorkspace(options: ts.CompilerOptions = {}) {
  mkdirSync(scratch, { recursive: true });
  const directory = mkdtempSync(join(scratch, 'use-'));
  afterAll(() => rmSync(directory, { recursive: true }));

  const files: string[] = [];
  let built: ts.Program | undefined;
  const program = () => (built ??= ts.createProgram(files, { ...OPTIONS, ...options }));

  /** Adds a module that has `E` in scope. Add them all before any test runs. */
  function add(subject: Subject, source: string, declaration = declare(subject)) {
    const folder = join(directory, `${files.length}`);
    // Nest's plugins read only files with such a suffix.
    const file = join(folder, 'use.entity.ts');
    mkdirSync(folder);
    writeFileSync(join(folder, 'enum.ts'), declaration);
    writeFileSync(file, `import { E } from './enum.js';\n${source}`);
    files.push(file);
    return moduleAt(file, program);
  }

  /** For each subject, the same source with our enum and with the native one. */
  function compare(all: Subject[], sourceFor: (subject: Subject) => string) {
    const natives = new Map(all.map((subject) => [subject.kind, nativeOf(subject)]));
    const modules = new Map([...natives].map(([kind, each]) => [kind, add(each, sourceFor(each))]));
    return all.map((subject) => ({
      ...subject,
      ours: add(subject, sourceFor(subject)),
      native: modules.get(subject.kind)!,
    }));
  }

  return { directory, program, add, compare };
}

function moduleAt(file: string, program: () => ts.Program) {
  const enumFile = join(dirname(file), 'enum.ts');
  const sources = () => [enumFile, file].map((name) => program().getSourceFile(name)!);

  /** The types in the union that a module exports under this name, as sorted text. */
  function partsOf(source: ts.SourceFile, name: string) {
    const checker = program().getTypeChecker();
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source)!);
    const type = checker.getDeclaredTypeOfSymbol(exported.find((each) => each.name === name)!);
    const parts = type.isUnion() ? type.types : [type];
    // An intersection is spelt out, since it prints as its alias where it still has one.
    const show = (part: ts.Type): string =>
      part.isIntersection() ? part.types.map(show).join(' & ') : checker.typeToString(part);
    return parts.map(show).sort();
  }

  return {
    file,
    enumFile,
    errors: () =>
      sources()
        .flatMap((source) => [
          ...program().getSyntacticDiagnostics(source),
          ...program().getSemanticDiagnostics(source),
        ])
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    /** The module's type `Inferred`, as text. It is `E` only for exactly the enum's members. */
    inferred() {
      const [declaration, use] = sources();
      const inferred = partsOf(use!, 'Inferred').join(' | ');
      return inferred === partsOf(declaration!, 'E').join(' | ') ? 'E' : inferred;
    },
    /** Runs the module as `tsc` emits it, type errors or not, and gives its exports. */
    load(transformers?: ts.CustomTransformers) {
      for (const source of sources())
        program().emit(source, undefined, undefined, false, transformers);
      return require(file.replace(/ts$/, 'js'));
    },
    /** Runs the module as a compiler of single files emits it. */
    loadWith(transpile: (source: string, fileName: string) => string) {
      for (const { fileName, text } of sources()) {
        writeFileSync(fileName.replace(/ts$/, 'js'), transpile(text, fileName));
      }
      return require(file.replace(/ts$/, 'js'));
    },
  };
}

export type Module = ReturnType<typeof moduleAt>;
