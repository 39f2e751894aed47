import ts from 'typescript';
import { isDeclarationName } from '../script-names.js';
import {
  errorsOf,
  rootNamesUnder,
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
import { createResolver, existenceCheck, type FileView, type Resolve } from './resolver.js';

interface NativeSetup {
  readonly api: NativeApi;
  /** The tsconfig's folder. */
  readonly folder: string;
  readonly rootNames: readonly string[];
  readonly options: ts.CompilerOptions;
  /** The scripts of components, which exist only in memory. */
  readonly scripts: ReadonlyMap<string, string>;
}

/**
 * The server keeps each program until we tell it to drop it. A dropped program is rebuilt if it is
 * needed again.
 */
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
    errorsIn: (name) => (names.has(name) ? errorsOf(name, program(), options).map(toError) : []),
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
  view: FileView,
  resolve: Resolve,
): Snapshot {
  const host = { ...ts.sys, fileExists: existenceCheck(ts, view.read, texts) };
  const server = serverOf(api)(folder);
  const moduleResolver = server.createModuleResolver(options, {
    resolveModuleName(specifier, from, mode) {
      const request = { specifier, importer: `${from}/importer.ts`, mode: mode || undefined };
      const { resolvedFileName, packageId } = resolve(request, host) ?? {};
      return resolvedFileName
        ? { resolvedFileName: renamed?.get(resolvedFileName) ?? resolvedFileName, packageId }
        : undefined;
    },
  });
  return server.createSnapshot({
    fileSystem: api.createFileSystemLayer([...new Map([...scripts, ...texts])]),
    createPrograms: [
      {
        rootFiles: rootNamesUnder({ texts, renamed }, rootNames),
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
    const snapshot = open.get(overlay) ?? openSnapshot(setup, overlay, view, resolver);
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
