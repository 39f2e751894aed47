import ts from 'typescript';
import { isDeclarationName } from '../script-names.js';
import {
  emitsDeclarations,
  type Compilation,
  type CompilerError,
  type Overlay,
} from './compilation.js';
import {
  serverOf,
  type Diagnostic,
  type NativeApi,
  type NativeProgram,
  type Snapshot,
} from './native-api.js';
import { createResolver, existenceCheck, type FileView } from './resolver.js';

export interface NativeSetup {
  readonly api: NativeApi;
  /** The tsconfig's folder. */
  readonly folder: string;
  readonly rootNames: readonly string[];
  readonly options: ts.CompilerOptions;
  /** The scripts of components, which are on no disk. */
  readonly scripts: ReadonlyMap<string, string>;
}

/** The server holds each program until it is told to drop it. One that is asked about again is rebuilt. */
const PROGRAMS_KEPT = 3;

const toError = ({ pos, end, code, text }: Diagnostic): CompilerError => ({
  start: pos,
  end: Math.max(end, pos + 1),
  code,
  message: `TS${code}: ${text}`,
});

function compilationOf(program: () => NativeProgram, options: ts.CompilerOptions): Compilation {
  const names = new Set(program().getSourceFileNames());
  return {
    fileNames: () => [...names],
    errorsIn: (fileName) =>
      names.has(fileName)
        ? [
            ...program().getSyntacticDiagnostics(fileName),
            ...program().getSemanticDiagnostics(fileName),
            ...(emitsDeclarations(options) ? program().getDeclarationDiagnostics(fileName) : []),
          ]
            .filter(({ category }) => category === ts.DiagnosticCategory.Error)
            .map(toError)
        : [],
    declarationsOf(fileName) {
      const outputs = names.has(fileName)
        ? [...program().getDeclarationEmit([fileName]).outputFiles]
        : [];
      return outputs.find(([name]) => isDeclarationName(name))?.[1].text;
    },
  };
}

function openSnapshot(
  { api, folder, rootNames, options, scripts }: NativeSetup,
  { texts, renamed }: Overlay,
  resolve: (
    name: string,
    folder: string,
    mode?: ts.ResolutionMode,
  ) => ts.ResolvedModuleFull | undefined,
): Snapshot {
  const server = serverOf(api)(folder);
  const moduleResolver = server.createModuleResolver(options, {
    resolveModuleName(name, folder, mode) {
      const { resolvedFileName, packageId } = resolve(name, folder, mode) ?? {};
      return resolvedFileName
        ? { resolvedFileName: renamed?.get(resolvedFileName) ?? resolvedFileName, packageId }
        : undefined;
    },
  });
  return server.createSnapshot({
    fileSystem: api.createFileSystemLayer([...new Map([...scripts, ...texts])]),
    createPrograms: [
      {
        rootFiles: rootNames.map((name) => renamed?.get(name) ?? name),
        compilerOptions: renamed ? { ...options, skipLibCheck: false } : options,
        options: { moduleResolver },
      },
    ],
  });
}

export function createNativeCompiler(
  setup: NativeSetup,
  view: FileView,
): (overlay: Overlay) => Compilation {
  const resolver = createResolver(ts, setup.options, view);
  const open = new Map<Overlay, Snapshot>();

  function programFor(overlay: Overlay): NativeProgram {
    const host = { ...ts.sys, fileExists: existenceCheck(ts, view.read, overlay.texts) };
    const snapshot =
      open.get(overlay) ??
      openSnapshot(setup, overlay, (specifier, folder, mode) =>
        resolver({ specifier, importer: `${folder}/importer.ts`, mode: mode || undefined }, host),
      );
    open.delete(overlay);
    open.set(overlay, snapshot);
    for (const [stale, unused] of [...open].slice(0, -PROGRAMS_KEPT)) {
      unused.dispose();
      open.delete(stale);
    }
    return snapshot.operation.createdPrograms[0];
  }
  return (overlay) => compilationOf(() => programFor(overlay), setup.options);
}
