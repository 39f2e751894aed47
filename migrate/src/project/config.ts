import { dirname } from 'node:path';
import ts from 'typescript';
import { emitsDeclarations } from './compilation.js';
import { COMPONENT_EXTENSIONS } from './components.js';
import { withDefaultsBefore6 } from './defaults.js';
import { findJudge, isBefore, type Judge } from './judge.js';
import { withSlashes } from './paths.js';

/** One tsconfig, as its own compiler reads it. */
export interface Config {
  readonly path: string;
  readonly judge: Judge;
  /** The files that it includes, components among them. */
  readonly fileNames: readonly string[];
  readonly references: readonly ts.ProjectReference[];
  /** For the bundled compiler, with the defaults of the project's own spelt out. */
  readonly options: ts.CompilerOptions;
  /** As written, so that the project's own compiler applies its own defaults. */
  readonly written: ts.CompilerOptions;
  /** The tsconfigs that it extends. */
  readonly bases: readonly string[];
  /** Whether it has `files` or `include`. Otherwise it takes in its whole folder. */
  readonly listsFiles: boolean;
}

/** Without a type check there would be nothing to verify with. Nothing is emitted to disk. */
function forVerifying(options: ts.CompilerOptions): ts.CompilerOptions {
  const declarations = { noEmit: false, noEmitOnError: false, emitDeclarationOnly: true };
  return { ...options, noCheck: false, ...(emitsDeclarations(options) && declarations) };
}

/** Reads a tsconfig, or gives the compiler's text of what is wrong with it. */
export function readConfig(path: string, cwd: string): Config | { readonly problems: string } {
  const judge = findJudge(dirname(path));
  const { api, installed } = judge;
  const problems: ts.Diagnostic[] = [];
  const bases = new Map<string, ts.ExtendedConfigCacheEntry>();
  const parsed = api.getParsedCommandLineOfConfigFile(
    withSlashes(path),
    undefined,
    { ...api.sys, onUnRecoverableConfigFileDiagnostic: (problem) => problems.push(problem) },
    bases,
    undefined,
    COMPONENT_EXTENSIONS.map((extension) => ({
      extension,
      isMixedContent: true,
      scriptKind: ts.ScriptKind.Deferred,
    })),
  );
  if (parsed) problems.push(...api.getConfigFileParsingDiagnostics(parsed));
  if (!parsed || problems.length > 0) {
    return {
      problems: api.formatDiagnostics(problems, {
        getCurrentDirectory: () => cwd,
        getCanonicalFileName: (name) => name,
        getNewLine: () => '\n',
      }),
    };
  }

  const written = forVerifying(parsed.options);
  const isOlder = installed !== undefined && isBefore(installed, '6.0');
  return {
    path: withSlashes(path),
    judge,
    fileNames: parsed.fileNames,
    references: parsed.projectReferences ?? [],
    options: isOlder ? withDefaultsBefore6(written) : written,
    written,
    bases: [...bases.values()].map(({ extendedResult }) => extendedResult.fileName),
    listsFiles: 'include' in parsed.raw || 'files' in parsed.raw,
  };
}
