import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { memoize } from '../memoize.js';
import { isDeclarationName } from '../script-names.js';
import {
  emitsDeclarations,
  type Compilation,
  type CompilerError,
  type Overlay,
} from './compilation.js';
import { createResolver, existenceCheck, type FileView } from './resolver.js';

// From 7.1 on, TypeScript is a native program with an API of its own. These types are the part that is used here.

interface Diagnostic {
  readonly pos: number;
  readonly end: number;
  readonly code: number;
  readonly category: ts.DiagnosticCategory;
  readonly text: string;
}

type Check = (fileName: string) => readonly Diagnostic[];

interface NativeProgram {
  readonly getSourceFileNames: () => readonly string[];
  readonly getSyntacticDiagnostics: Check;
  readonly getSemanticDiagnostics: Check;
  readonly getDeclarationDiagnostics: Check;
  readonly getDeclarationEmit: (fileNames: readonly string[]) => {
    readonly outputFiles: ReadonlyMap<string, { readonly text: string }>;
  };
}

interface Snapshot {
  readonly operation: { readonly createdPrograms: readonly [NativeProgram] };
  readonly dispose: () => void;
}

interface Server {
  readonly createModuleResolver: (
    options: object,
    hooks: {
      resolveModuleName: (
        name: string,
        folder: string,
        mode?: ts.ResolutionMode,
      ) => object | undefined;
    },
  ) => unknown;
  readonly createSnapshot: (changes: object) => Snapshot;
}

export interface NativeApi {
  readonly API: new (options: object) => Server;
  readonly createFileSystemLayer: (files: readonly (readonly [string, string])[]) => unknown;
}

/** It throws where the package has no such API, or this Node cannot `require` an ES module. */
export function loadNativeApi(folder: string): NativeApi {
  const load = createRequire(join(folder, 'package.json'));
  const { API } = load('typescript/sync');
  if (!('createModuleResolver' in API.prototype)) throw new Error('This API is not the one of 7.1');
  return { API, createFileSystemLayer: load('typescript/fs').createFileSystemLayer };
}

export interface NativeSetup {
  readonly api: NativeApi;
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

const serverOf = memoize(({ API }: NativeApi) => new API({}));

function openSnapshot(
  { api, rootNames, options, scripts }: NativeSetup,
  { texts, renamed }: Overlay,
  resolve: (
    name: string,
    folder: string,
    mode?: ts.ResolutionMode,
  ) => ts.ResolvedModuleFull | undefined,
): Snapshot {
  const server = serverOf(api);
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
  const host = { ...ts.sys, fileExists: existenceCheck(ts, view.read) };
  const open = new Map<Overlay, Snapshot>();

  function programFor(overlay: Overlay): NativeProgram {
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
