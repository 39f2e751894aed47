import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { memoize } from '../memoize.js';
import { UsageError } from '../usage-error.js';
import { createCompiler, type Compile } from './compiler.js';
import { decodeFile, type DecodedFile } from './encoding.js';
import { isInNodeModules } from './paths.js';
import type { Solution } from './tsconfig.js';

export const LIBRARY = 'define-enum';

/** One tsconfig's program, as it is on disk. */
export interface Project {
  readonly program: ts.Program;
  readonly compile: Compile;
  /** The user's own files in it: no standard library and no dependency. */
  readonly sourceFiles: readonly ts.SourceFile[];
}

/** One of the user's files, as the project that includes it sees it. */
export interface ProjectFile {
  readonly sourceFile: ts.SourceFile;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  readonly decoded: DecodedFile;
}

export interface Workspace {
  /** The tsconfig's folder. Nothing outside it is written. */
  readonly root: string;
  readonly projects: readonly Project[];
  readonly files: ReadonlyMap<string, ProjectFile>;
  readonly fileOf: (node: ts.Node) => ProjectFile;
  readonly canImportLibrary: (file: ProjectFile) => boolean;
}

function readDecoded(fileName: string, isIncluded: boolean): DecodedFile | undefined {
  try {
    return decodeFile(readFileSync(fileName));
  } catch (error) {
    // The compiler also probes for files that need not exist.
    if (!isIncluded) return undefined;
    throw new UsageError(
      `Cannot read a file that the tsconfig includes: ${(error as Error).message}\n` +
        'It may use an enum, so make it readable or take it out of the tsconfig.',
    );
  }
}

function resolvesLibrary({ sourceFile, options }: ProjectFile): boolean {
  const { fileName, impliedNodeFormat } = sourceFile;
  const { resolvedModule } = ts.resolveModuleName(
    LIBRARY,
    fileName,
    options,
    ts.sys,
    undefined,
    undefined,
    impliedNodeFormat,
  );
  // JavaScript alone would be typed as `any`, and every conversion would pass the check.
  return !!resolvedModule?.extension.endsWith('ts');
}

export function loadWorkspace({ tsconfig, configs }: Solution): Workspace {
  const rootNames = new Set(configs.flatMap(({ fileNames }) => fileNames));
  const read = memoize((fileName: string) => readDecoded(fileName, rootNames.has(fileName)));
  const files = new Map<string, ProjectFile>();

  const projects = configs.map((config): Project => {
    const compile = createCompiler(config, (fileName) => read(fileName)?.text);
    const program = compile(new Map());
    const checker = program.getTypeChecker();
    const included = new Set(config.fileNames);
    const sourceFiles = program
      .getSourceFiles()
      .filter(({ fileName }) => !isInNodeModules(fileName) && !fileName.endsWith('.json'));

    for (const sourceFile of sourceFiles) {
      const { fileName } = sourceFile;
      const decoded = read(fileName);
      if (decoded && (included.has(fileName) || !files.has(fileName))) {
        files.set(fileName, { sourceFile, program, checker, options: config.options, decoded });
      }
    }
    return { program, compile, sourceFiles };
  });

  return {
    root: dirname(tsconfig),
    projects,
    files,
    fileOf(node) {
      const { fileName } = node.getSourceFile();
      const file = files.get(fileName);
      if (!file) throw new Error(`${fileName} is not part of the project`);
      return file;
    },
    canImportLibrary: memoize(resolvesLibrary),
  };
}
