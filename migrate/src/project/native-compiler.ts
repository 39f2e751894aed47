import { dirname } from 'node:path';
import ts from 'typescript';
import { diskNameOf, isDeclarationName } from '../script-names.js';
import {
  errorsOf,
  rootNamesUnder,
  type Compilation,
  type CompilerError,
  type Overlay,
} from './compilation.js';
import type { Config } from './config.js';
import type { Diagnostic, NativeProgram, Snapshot } from './native-api.js';
import { createResolver, existenceCheck, type FileView } from './resolver.js';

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

/** Builds the files of the `analysed` program with the tsconfig's native compiler. */
export function createNativeCompiler(
  { path, judge, written: options }: Config,
  analysed: ts.Program,
  view: FileView,
): (overlay: Overlay) => Compilation {
  const api = judge.native!;
  const resolve = createResolver(ts, options, view);
  // The scripts of components exist only in memory.
  const scripts = analysed
    .getSourceFiles()
    .filter(({ fileName }) => diskNameOf(fileName) !== fileName)
    .map(({ fileName, text }) => [fileName, text] as const);
  const open = new Map<Overlay, Snapshot>();

  function openSnapshot({ texts, renamed }: Overlay): Snapshot {
    const host = { ...ts.sys, fileExists: existenceCheck(view, texts) };
    const server = api.serverIn(dirname(path));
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
          rootFiles: rootNamesUnder({ texts, renamed }, analysed.getRootFileNames()),
          compilerOptions: renamed ? { ...options, skipLibCheck: false } : options,
          options: { moduleResolver },
        },
      ],
    });
  }

  function programFor(overlay: Overlay): NativeProgram {
    const snapshot = open.get(overlay) ?? openSnapshot(overlay);
    open.delete(overlay);
    open.set(overlay, snapshot);
    for (const [stale, unused] of [...open].slice(0, -PROGRAMS_KEPT)) {
      unused.dispose();
      open.delete(stale);
    }
    return snapshot.operation.createdPrograms[0];
  }

  return (overlay) => {
    const names = new Set(programFor(overlay).getSourceFileNames());
    return {
      fileNames: () => [...names],
      errorsIn: (name) =>
        names.has(name) ? errorsOf(name, programFor(overlay), options).map(toError) : [],
      declarationsOf(fileName) {
        if (!names.has(fileName)) return undefined;
        const { outputFiles } = programFor(overlay).getDeclarationEmit([fileName]);
        return [...outputFiles].find(([name]) => isDeclarationName(name))?.[1].text;
      },
    };
  };
}
