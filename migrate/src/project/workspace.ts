import { dirname } from 'node:path';
import ts from 'typescript';
import { memoize } from '../collections.js';
import { diskNameOf, isJavaScriptName } from '../script-names.js';
import { fileNameOf } from '../syntax.js';
import { UsageError } from '../usage-error.js';
import { findBuilds } from './builds.js';
import { compilationOf, emitsDeclarations, type Compilation, type Overlay } from './compilation.js';
import { createCompiler } from './compiler.js';
import type { Config } from './config.js';
import { emitImports, FOR_EMITTING, type EmittedImports } from './emitted-imports.js';
import { canImportLibrary, LIBRARY } from './library.js';
import { createNativeCompiler } from './native-compiler.js';
import { globalEnumNamesIn, looseConfigsFor, otherBuildsOf } from './neighbour-configs.js';
import { findOtherConfigs, findOutsiders, importersOf, type Outsider } from './outsiders.js';
import { readPackage } from './packages.js';
import { isInNodeModules } from './paths.js';
import { findRepositoryFiles } from './repository.js';
import type { FileView } from './resolver.js';
import { findShipping, type Shipping } from './shipping.js';
import type { Solution } from './solution.js';
import { createSourceReader, type ReadSource, type Source } from './sources.js';
import { protect, type Protection } from './write-protection.js';

/** The program of one tsconfig, or the program of the nearby files that no tsconfig includes. */
export interface Project {
  readonly config: Config;
  /** Whether it lies outside the tsconfig that the user chose, and only imports from there. */
  readonly isNeighbour: boolean;
  /** As it is on disk, for analysis. */
  readonly program: ts.Program;
  /** Builds it with the project's own compiler. */
  readonly compile: (overlay: Overlay) => Compilation;
  /** Gives the imports that the compiler emits for a file, with these texts in the place of those on disk. */
  readonly emitImports: (texts: Overlay['texts']) => (fileName: string) => EmittedImports;
  readonly importsOnDisk: (fileName: string) => EmittedImports;
  /** The user's own files in it: no standard library and no dependency. */
  readonly sourceFiles: readonly ts.SourceFile[];
}

/** One of the user's files, as the project that includes it sees it. */
export interface ProjectFile extends Pick<Source, 'decoded' | 'component'> {
  readonly sourceFile: ts.SourceFile;
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  /** Whether it may hold type syntax. */
  readonly isTyped: boolean;
  /** Whether the library's types resolve from it. */
  readonly hasLibrary: boolean;
  readonly shipping: Shipping;
  /** Whether the library can be imported in it without changing what kind of file it is. */
  readonly takesImport: boolean;
  /** Whether any tsconfig emits declarations for it. */
  hasDeclarations: boolean;
  /** Set if it must never be written. */
  protection?: Protection;
}

export interface Workspace extends FileView {
  readonly tsconfig: string;
  /** The tsconfig's folder. Nothing outside it is written. */
  readonly root: string;
  readonly projects: readonly Project[];
  /** By the names that the compiler knows. */
  readonly files: ReadonlyMap<string, ProjectFile>;
  readonly fileOf: (node: ts.Node) => ProjectFile;
  readonly outsiders: readonly Outsider[];
  /** The repository's MDX and HTML files, whose scripts are never analysed. */
  readonly pages: readonly string[];
  readonly shippingOf: (fileName: string) => Shipping;
}

type Loader = FileView & Pick<Workspace, 'shippingOf'> & { files: Map<string, ProjectFile> };

/** Registers a project's files. A shared file goes to the tsconfig that includes it, or else to the first. */
function addFiles(project: Project, { read, files, shippingOf }: Loader): void {
  const { program } = project;
  const { options } = project.config;
  const checker = program.getTypeChecker();
  const cache = ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), String, options);
  const included = new Set(project.isNeighbour ? [] : program.getRootFileNames());
  for (const sourceFile of project.sourceFiles) {
    const { fileName } = sourceFile;
    const source = read(fileName);
    const known = files.get(fileName);
    const hasDeclarations = emitsDeclarations(options) || !!known?.hasDeclarations;
    if (known) known.hasDeclarations = hasDeclarations;
    if (!source || (known && !included.has(fileName))) continue;

    const { decoded, component } = source;
    const isTyped = component?.isTyped ?? !isJavaScriptName(fileName);
    const isOneModule = ts.isExternalModule(sourceFile) && component?.framework !== 'astro';
    const hasLibrary = canImportLibrary(sourceFile, options, LIBRARY, cache);
    const shipping = shippingOf(fileName);
    const takesImport = isTyped && isOneModule && hasLibrary && !shipping.lacksLibrary;
    const context = { sourceFile, project, checker, options, decoded, component, shipping };
    files.set(fileName, { ...context, isTyped, hasLibrary, takesImport, hasDeclarations });
  }
}

function loadProject(config: Config, isNeighbour: boolean, loader: Loader): Project {
  const { api, native } = config.judge;
  const bundled = createCompiler(ts, config, loader);
  const program = bundled({ texts: new Map() });
  // If the project's own compiler is the bundled one, it shares its work with the analysis.
  const own = api === ts ? bundled : createCompiler(api, config, loader);
  const sourceFiles = program
    .getSourceFiles()
    .filter(({ fileName }) => !isInNodeModules(fileName) && !fileName.endsWith('.json'));
  const emitter: Project['emitImports'] = (texts) => {
    let emitting: ts.Program | undefined;
    return memoize((name) => emitImports((emitting ??= bundled({ texts }, FOR_EMITTING)), name));
  };
  const project: Project = {
    config,
    isNeighbour,
    program,
    sourceFiles,
    compile: native
      ? createNativeCompiler(config, program, loader)
      : (overlay) => compilationOf(own(overlay)),
    emitImports: emitter,
    importsOnDisk: emitter(new Map()),
  };
  addFiles(project, loader);
  return project;
}

function requireReadable(configs: readonly Config[], read: ReadSource): void {
  const unreadable = configs.flatMap(({ fileNames }) => fileNames).find((name) => !read(name));
  if (!unreadable) return;
  throw new UsageError(
    `Cannot read a file that the tsconfig includes: ${unreadable}\n` +
      'It may use an enum, so restore it, make it readable or take it out of the tsconfig.',
  );
}

/** Loads the project, and whatever in its repository imports from it. */
export function loadWorkspace({ tsconfig, configs: own }: Solution): Workspace {
  const root = dirname(tsconfig);
  const read = createSourceReader();
  requireReadable(own, read);
  const repository = findRepositoryFiles(root);
  const others = findOtherConfigs(repository, own, root);
  const builds = findBuilds(own, others);
  const files = new Map<string, ProjectFile>();
  const manifests = repository.filter((name) => name.endsWith('/package.json'));
  const shippingOf = findShipping(manifests.map((name) => readPackage(dirname(name))));
  const loader = { read, builds, files, shippingOf };
  const projects = own.map((config) => loadProject(config, false, loader));

  const inside = new Set([...files.keys()].map(diskNameOf));
  const outsiders = findOutsiders(repository, [...own, ...others], inside, loader);
  const sourceFiles = [...files.values()].map(({ sourceFile }) => sourceFile);
  const globals = globalEnumNamesIn(sourceFiles);
  const globalUsers = outsiders
    .map(({ fileName }) => fileName)
    .filter((fileName) => globals.some((name) => read(fileName)?.decoded.text.includes(name)));
  const importers = importersOf([...inside, ...globalUsers], outsiders);

  const siblings = new Set([
    ...importers.filter(({ isIncluded }) => isIncluded).map(({ config }) => config),
    ...otherBuildsOf(inside, own, others),
  ]);
  for (const config of siblings) projects.push(loadProject(config, true, loader));
  const loaded = new Set([...files.keys()].map(diskNameOf));
  const loose = importers.filter(({ fileName }) => !loaded.has(fileName));
  for (const config of looseConfigsFor(loose, sourceFiles))
    projects.push(loadProject(config, true, loader));
  protect(files.values(), root);

  return {
    ...loader,
    tsconfig,
    root,
    projects,
    outsiders,
    pages: repository.filter((name) => /\.(mdx|svx|html)$/.test(name)),
    fileOf(node) {
      const file = files.get(fileNameOf(node));
      if (!file) throw new Error(`${fileNameOf(node)} is not part of the project`);
      return file;
    },
  };
}
