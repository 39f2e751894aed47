import { dirname } from 'node:path';
import ts from 'typescript';
import { emitsDeclarations } from './compilation.js';
import { COMPONENT_EXTENSIONS } from './components.js';
import { withDefaultsBefore6 } from './defaults.js';
import { findJudge, isAheadOfApi, isBefore, type Judge } from './judge.js';
import type { Diagnostic } from './native-api.js';
import { displayPath, withSlashes } from './paths.js';

/** One tsconfig, as its own compiler reads it. */
export interface Config {
  readonly path: string;
  readonly judge: Judge;
  /** The files that it includes, components among them. */
  readonly fileNames: readonly string[];
  readonly references: readonly ts.ProjectReference[];
  /** For the bundled compiler. They spell out the defaults that the project's own compiler has. */
  readonly options: ts.CompilerOptions;
  /** As written, so that the project's own compiler applies its own defaults. */
  readonly written: ts.CompilerOptions;
  /** The tsconfigs that it extends. */
  readonly bases: readonly string[];
  /** Whether it has `files` or `include`. Otherwise it takes in its whole folder. */
  readonly listsFiles: boolean;
  /** The folders in which it would include a new file. */
  readonly folders: readonly string[];
}

/** Turns the type check on, and the emit of declarations if the project has any. That emit stays in memory. */
function forVerifying(options: ts.CompilerOptions): ts.CompilerOptions {
  const declarations = { noEmit: false, noEmitOnError: false, emitDeclarationOnly: true };
  return { ...options, noCheck: false, ...(emitsDeclarations(options) && declarations) };
}

/** An unknown option, with or without a suggestion, and an unknown value. */
const UNKNOWN_SETTING = new Set([5023, 5025, 6046]);

/** If the bundled compiler does not know a `target` or `lib`, it uses the latest that it does. */
function withLatestForUnknown(options: ts.CompilerOptions): ts.CompilerOptions {
  const lib = options.lib && [...options.lib.filter(Boolean), 'lib.esnext.d.ts'];
  return { ...options, target: options.target ?? ts.ScriptTarget.ESNext, ...(lib && { lib }) };
}

function formatNative(
  { fileName, startPosition: at, code, text }: Diagnostic,
  cwd: string,
): string {
  const place =
    fileName && at && `${displayPath(cwd, fileName)}(${at.line + 1},${at.character + 1}): `;
  return `${place || ''}error TS${code}: ${text}\n`;
}

/** Reads a tsconfig, or gives the compiler's text of what is wrong with it. */
export function readConfig(path: string, cwd: string): Config | { readonly problems: string } {
  const judge = findJudge(dirname(path));
  const { api, native, installed } = judge;
  const own = native?.serverIn(cwd).parseConfigFile(withSlashes(path));
  if (own?.errors.length)
    return { problems: own.errors.map((error) => formatNative(error, cwd)).join('') };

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
  const excused = problems.filter(
    ({ code }) => own || (isAheadOfApi(judge) && UNKNOWN_SETTING.has(code)),
  );
  if (!parsed || problems.length > excused.length) {
    return {
      problems: api.formatDiagnostics(problems, {
        getCurrentDirectory: () => cwd,
        getCanonicalFileName: (name) => name,
        getNewLine: () => '\n',
      }),
    };
  }

  const options = forVerifying(
    excused.length > 0 ? withLatestForUnknown(parsed.options) : parsed.options,
  );
  const isOlder = installed !== undefined && isBefore(installed, '6.0');
  return {
    path: withSlashes(path),
    judge,
    fileNames: parsed.fileNames,
    references: parsed.projectReferences ?? [],
    options: isOlder ? withDefaultsBefore6(options) : options,
    written: own ? forVerifying(own.options) : options,
    bases: [...bases.values()].map(({ extendedResult }) => extendedResult.fileName),
    listsFiles: 'include' in parsed.raw || 'files' in parsed.raw,
    folders: Object.keys(parsed.wildcardDirectories ?? {}),
  };
}
