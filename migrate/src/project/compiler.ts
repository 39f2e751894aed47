import ts from 'typescript';
import { memoize } from '../collections.js';
import { rootNamesUnder, type Overlay } from './compilation.js';
import { isComponent } from './components.js';
import type { Config } from './config.js';
import type { CompilerApi } from './judge.js';
import { isInNodeModules } from './paths.js';
import { asModule, createResolver, existenceCheck, type FileView } from './resolver.js';

type Compile = (overlay: Overlay, overrides?: ts.CompilerOptions) => ts.Program;

/** For each compiler, the files that it has parsed, grouped by the options that affect parsing. */
const cachesOf = memoize((api: CompilerApi) => ({
  registry: api.createDocumentRegistry(),
  parsedWith: memoize<string, Map<string, ts.SourceFile>>(() => new Map()),
}));

type SourceRedirect = Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'>;

export function createCompiler(api: CompilerApi, config: Config, view: FileView): Compile {
  const options = api === ts ? config.options : config.written;
  const rootNames = config.fileNames.map((name) =>
    isComponent(name) ? (view.read(name)?.moduleName ?? name) : name,
  );
  const resolve = createResolver(api, options, view);
  const { registry, parsedWith } = cachesOf(api);
  const parsed = parsedWith(registry.getKeyForCompilationSettings(options));
  let previous: ts.Program | undefined;

  return ({ texts, renamed }, overrides) => {
    const host: ts.CompilerHost & SourceRedirect = {
      ...api.createCompilerHost(options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      fileExists: existenceCheck(view, texts),
      // A file is parsed only if no earlier program had the same text.
      getSourceFile(fileName, parseOptions) {
        const text = texts.get(fileName) ?? view.read(fileName)?.code;
        if (text === undefined) return undefined;
        const format = typeof parseOptions === 'object' && parseOptions.impliedNodeFormat;
        const key = [fileName, format, texts.has(fileName)].join();
        if (parsed.get(key)?.text !== text)
          parsed.set(key, api.createSourceFile(fileName, text, parseOptions));
        return parsed.get(key);
      },
      // A referenced project is read from its source, since its build cannot show the change.
      useSourceOfProjectReferenceRedirect: () => true,
      resolveModuleNameLiterals: (literals, importer, reference, _, file) =>
        literals.map((literal) => {
          const settings = reference?.commandLine.options ?? options;
          const mode = api.getModeForUsageLocation(file, literal, settings);
          const found = resolve({ specifier: literal.text, importer, mode, reference }, host);
          // Otherwise the compiler would treat the user's own linked package as a dependency, and
          // emit nothing for it.
          if (overrides && found && !isInNodeModules(found.resolvedFileName))
            return { resolvedModule: { ...found, isExternalLibraryImport: false } };
          const standIn = found && renamed?.get(found.resolvedFileName);
          return { resolvedModule: standIn ? asModule(standIn) : found };
        }),
    };
    const program = api.createProgram({
      rootNames: rootNamesUnder({ texts, renamed }, rootNames),
      // Emitted declarations must be checked, which `skipLibCheck` would prevent.
      options: renamed ? { ...options, skipLibCheck: false } : { ...options, ...overrides },
      projectReferences: config.references,
      host,
      oldProgram: renamed || overrides ? undefined : previous,
    });
    if (!renamed && !overrides) previous = program;
    return program;
  };
}
