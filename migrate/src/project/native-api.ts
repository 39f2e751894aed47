import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';
import { memoize } from '../collections.js';
import type { Checks } from './compilation.js';

// From 7.1 on, TypeScript is a native program with an API of its own. These types are the part that is used here.

export interface Diagnostic {
  readonly pos: number;
  readonly end: number;
  readonly code: number;
  readonly category: ts.DiagnosticCategory;
  readonly text: string;
  readonly fileName?: string;
  readonly startPosition?: ts.LineAndCharacter;
}

export interface NativeProgram extends Checks<string, Diagnostic> {
  readonly getSourceFileNames: () => readonly string[];
  readonly getDeclarationEmit: (fileNames: readonly string[]) => {
    readonly outputFiles: ReadonlyMap<string, { readonly text: string }>;
  };
}

export interface Snapshot {
  readonly operation: { readonly createdPrograms: readonly [NativeProgram] };
  readonly dispose: () => void;
}

type Hook = (name: string, folder: string, mode?: ts.ResolutionMode) => object | undefined;

interface Server {
  readonly parseConfigFile: (path: string) => {
    readonly options: ts.CompilerOptions;
    readonly errors: readonly Diagnostic[];
  };
  readonly createModuleResolver: (options: object, hooks: { resolveModuleName: Hook }) => unknown;
  readonly createSnapshot: (changes: object) => Snapshot;
}

export interface NativeApi {
  /** One server for each folder, because a program's `types` are looked up from its server's folder. */
  readonly serverIn: (folder: string) => Server;
  readonly createFileSystemLayer: (files: readonly (readonly [string, string])[]) => unknown;
}

/** It throws where the package has no such API, or this Node cannot `require` an ES module. */
export const loadNativeApi = memoize((folder: string): NativeApi => {
  const load = createRequire(join(folder, 'package.json'));
  const { API } = load('typescript/sync');
  if (!('createModuleResolver' in API.prototype)) throw new Error('This API is not the one of 7.1');
  const { createFileSystemLayer } = load('typescript/fs');
  return { serverIn: memoize((cwd) => new API({ cwd })), createFileSystemLayer };
});
