import ts from 'typescript';
import { memoize } from '../memoize.js';
import type { Overlay } from './compilation.js';
import type { CompilerApi } from './judge.js';
import { isInNodeModules } from './paths.js';
import { asModule, createResolver, existenceCheck, type FileView } from './resolver.js';
import { sourceOrUndefined } from './sources.js';

export interface ProgramSetup {
  readonly api: CompilerApi;
  readonly rootNames: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly references: readonly ts.ProjectReference[];
}

export type Compile = (overlay: Overlay, overrides?: ts.CompilerOptions) => ts.Program;

interface ParsedFiles {
  readonly originals: Map<string, ts.SourceFile>;
  readonly rewritten: Map<string, ts.SourceFile>;
  readonly standardLibrary: Map<string, ts.SourceFile>;
}

const STANDARD_LIBRARY = /\/node_modules\/typescript[^/]*\/lib\/lib\.[\w.]*d\.ts$/;

/** For each compiler, its standard library as each kind of options parses it. It is kept between runs. */
const librariesOf = memoize((api: CompilerApi) => ({
  registry: api.createDocumentRegistry(),
  byKey: memoize<string, Map<string, ts.SourceFile>>(() => new Map()),
}));

/** Programs of one compiler share a parsed file if their options would parse and bind it alike. */
function createParseCaches(): (setup: ProgramSetup) => ParsedFiles {
  const cachesBeside = memoize((standardLibrary: ParsedFiles['standardLibrary']): ParsedFiles => ({
    originals: new Map(),
    rewritten: new Map(),
    standardLibrary,
  }));
  return ({ api, options }) => {
    const { registry, byKey } = librariesOf(api);
    return cachesBeside(byKey(registry.getKeyForCompilationSettings(options)));
  };
}

function parsingHost(
  { api, options }: ProgramSetup,
  { read }: FileView,
  { originals, rewritten, standardLibrary }: ParsedFiles,
  texts: Overlay['texts'],
): ts.CompilerHost {
  return {
    ...api.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    fileExists: existenceCheck(api, read, texts),
    getSourceFile(fileName, parseOptions) {
      const replacement = texts.get(fileName);
      const onDisk = STANDARD_LIBRARY.test(fileName) ? standardLibrary : originals;
      const cache = replacement === undefined ? onDisk : rewritten;
      const key = `${fileName}|${typeof parseOptions === 'object' && parseOptions.impliedNodeFormat}`;
      const cached = cache.get(key);
      if (cached && (replacement === undefined || cached.text === replacement)) return cached;

      const text = replacement ?? sourceOrUndefined(read, fileName)?.code;
      if (text === undefined) return undefined;
      const parsed = api.createSourceFile(fileName, text, parseOptions);
      cache.set(key, parsed);
      return parsed;
    },
  };
}

type SourceRedirect = Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'>;

function createCompiler(setup: ProgramSetup, view: FileView, parsed: ParsedFiles): Compile {
  const { api, options, references } = setup;
  const resolve = createResolver(api, options, view);
  let previous: ts.Program | undefined;

  return ({ texts, renamed }, overrides) => {
    const host: ts.CompilerHost & SourceRedirect = {
      ...parsingHost(setup, view, parsed, texts),
      // A referenced project is read from its source, since its build cannot show the change.
      useSourceOfProjectReferenceRedirect: () => true,
      resolveModuleNameLiterals: (literals, importer, reference, _, file) =>
        literals.map((literal) => {
          const mode = api.getModeForUsageLocation(
            file,
            literal,
            reference?.commandLine.options ?? options,
          );
          const found = resolve({ specifier: literal.text, importer, mode, reference }, host);
          // The compiler emits nothing for a dependency, which a linked package of the user's is not.
          if (overrides && found && !isInNodeModules(found.resolvedFileName))
            return { resolvedModule: { ...found, isExternalLibraryImport: false } };
          const standIn = found && renamed?.get(found.resolvedFileName);
          return { resolvedModule: standIn ? asModule(standIn) : found };
        }),
    };
    const isNew = (name: string): boolean => !renamed && view.read(name) instanceof Error;
    const rootNames = [...setup.rootNames, ...[...texts.keys()].filter(isNew)];
    const program = api.createProgram({
      rootNames: rootNames.map((name) => renamed?.get(name) ?? name),
      // Stand-ins are there to be checked, although they are declaration files.
      options: renamed ? { ...options, skipLibCheck: false } : { ...options, ...overrides },
      projectReferences: references,
      host,
      oldProgram: renamed || overrides ? undefined : previous,
    });
    if (!renamed && !overrides) previous = program;
    return program;
  };
}

/** Each program parses only the files whose text no earlier one had. */
export function createCompilers(view: FileView): (setup: ProgramSetup) => Compile {
  const parsedFilesFor = createParseCaches();
  return (setup) => createCompiler(setup, view, parsedFilesFor(setup));
}
