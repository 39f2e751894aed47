import { Project, ts } from 'ts-morph';

/** Where ts-morph serves the standard library of the compiler that it bundles. */
const LIB_FOLDER = '/node_modules/typescript/lib';

const libHost = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();

/** Builds the project's program, with some files' text replaced in memory. */
export type Compile = (replaced: ReadonlyMap<string, string>) => ts.Program;

/** Each program parses only the files whose text no earlier one had. */
export function createCompiler(
  config: ts.ParsedCommandLine,
  readSource: (fileName: string) => string | undefined,
): Compile {
  const originals = new Map<string, ts.SourceFile>();
  const rewritten = new Map<string, ts.SourceFile>();
  const read = (fileName: string): string | undefined =>
    (fileName.startsWith(`${LIB_FOLDER}/lib.`) ? libHost.readFile(fileName) : undefined) ??
    readSource(fileName);
  let oldProgram: ts.Program | undefined;

  return (replaced) => {
    const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<never>, SourceRedirect> = {
      ...ts.createCompilerHost(config.options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getDefaultLibLocation: () => LIB_FOLDER,
      getDefaultLibFileName: (options) => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`,
      // A referenced project is read from its source, since its build cannot show the change.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(fileName, parseOptions) {
        const replacement = replaced.get(fileName);
        const cache = replacement === undefined ? originals : rewritten;
        const cached = cache.get(fileName);
        if (cached && (replacement === undefined || cached.text === replacement)) return cached;

        const text = replacement ?? read(fileName);
        if (text === undefined) return undefined;
        const parsed = ts.createSourceFile(fileName, text, parseOptions);
        cache.set(fileName, parsed);
        return parsed;
      },
    };
    const { fileNames: rootNames, options, projectReferences } = config;
    oldProgram = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
    return oldProgram;
  };
}

type SourceRedirect = 'useSourceOfProjectReferenceRedirect';
