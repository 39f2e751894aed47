import { dirname } from 'node:path';
import ts from 'typescript';
import { memoize } from '../memoize.js';
import { diskNameOf, isJavaScriptName } from '../script-names.js';
import { UsageError } from '../usage-error.js';
import { findBuilds, type Builds } from './builds.js';
import { compilationOf, emitsDeclarations, type Compilation, type Overlay } from './compilation.js';
import { createCompiler, type Compile } from './compiler.js';
import { isComponent, type Component } from './components.js';
import type { Config } from './config.js';
import { emitImports, FOR_EMITTING, type EmittedImports } from './emitted-imports.js';
import type { DecodedFile } from './encoding.js';
import { libraryCheckFor } from './library.js';
import { createNativeCompiler } from './native-compiler.js';
import { globalEnumNamesIn, looseConfigsFor, otherBuildsOf } from './neighbour-configs.js';
import { findOtherConfigs, findOutsiders, importersOf, type Outsider } from './outsiders.js';
import { readPackage } from './packages.js';
import { isInNodeModules } from './paths.js';
import { findRepository } from './repository.js';
import type { FileView } from './resolver.js';
import { findShipping, type Shipping } from './shipping.js';
import type { Solution } from './solution.js';
import { createSourceReader, sourceOrUndefined, type ReadSource } from './sources.js';

/** One tsconfig's program, or the program of the files near it that are in none. */
export interface Project {
  readonly config: Config;
  /** Whether it lies outside the tsconfig that the user chose, and only imports from there. */
  readonly isNeighbour: boolean;
  /** As it is on disk, for analysis. */
  readonly program: ts.Program;
  /** Builds it with its judge. */
  readonly compile: (overlay: Overlay) => Compilation;
  /** Gives the imports that the compiler emits for a file, with these texts in the place of those on disk. */
  readonly emitImports: (texts: Overlay['texts']) => (fileName: string) => EmittedImports;
  readonly importsOnDisk: (fileName: string) => EmittedImports;
  /** The user's own files in it: no standard library and no dependency. */
  readonly sourceFiles: readonly ts.SourceFile[];
}

/** One of the user's files, as the project that includes it sees it. */
export interface ProjectFile {
  readonly sourceFile: ts.SourceFile;
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  readonly decoded: DecodedFile;
  readonly component: Component | undefined;
  /** Whether it may hold type syntax. */
  readonly isTyped: boolean;
  /** Whether the library's types resolve from it. */
  readonly hasLibrary: boolean;
  readonly shipping: Shipping;
  /** Whether the library can be imported in it without changing what kind of file it is. */
  readonly takesImport: boolean;
  /** Whether any tsconfig emits declarations for it. */
  hasDeclarations: boolean;
}

export interface Workspace {
  /** The tsconfig's folder. Nothing outside it is written. */
  readonly root: string;
  readonly projects: readonly Project[];
  /** By the names that the compiler knows. */
  readonly files: ReadonlyMap<string, ProjectFile>;
  readonly fileOf: (node: ts.Node) => ProjectFile;
  readonly outsiders: readonly Outsider[];
  /** The repository's MDX and HTML files, whose scripts are never analysed. */
  readonly pages: readonly string[];
  readonly builds: Builds;
  readonly read: ReadSource;
}

interface Loader extends FileView {
  readonly files: Map<string, ProjectFile>;
  readonly shippingOf: (fileName: string) => Shipping;
}

/** How a project's own compiler builds it. The bundled one shares its work with the analysis. */
function judgeOf(
  config: Config,
  analysed: ts.Program,
  bundled: Compile,
  loader: Loader,
): Project['compile'] {
  const {
    judge: { api, native },
    references,
    written: options,
  } = config;
  const rootNames = analysed.getRootFileNames();
  if (native) {
    const scripts = analysed
      .getSourceFiles()
      .filter(({ fileName }) => diskNameOf(fileName) !== fileName);
    const texts = new Map(scripts.map(({ fileName, text }) => [fileName, text]));
    return createNativeCompiler(
      { api: native, folder: dirname(config.path), rootNames, options, scripts: texts },
      loader,
    );
  }
  const compile =
    api === ts ? bundled : createCompiler({ api, rootNames, references, options }, loader);
  return (overlay) => compilationOf(compile(overlay));
}

/** Adds the files that no earlier project holds, and those that the project's own tsconfig includes. */
function addFiles(project: Project, { read, files, shippingOf }: Loader): void {
  const {
    program,
    config: { options },
  } = project;
  const checker = program.getTypeChecker();
  const findsLibrary = libraryCheckFor(options);
  const included = new Set(project.isNeighbour ? [] : program.getRootFileNames());
  for (const sourceFile of project.sourceFiles) {
    const { fileName } = sourceFile;
    const source = sourceOrUndefined(read, fileName);
    const known = files.get(fileName);
    const hasDeclarations = emitsDeclarations(options) || !!known?.hasDeclarations;
    if (known) known.hasDeclarations = hasDeclarations;
    if (!source || (known && !included.has(fileName))) continue;

    const { decoded, component } = source;
    const isTyped = component?.isTyped ?? !isJavaScriptName(fileName);
    const isOneModule = ts.isExternalModule(sourceFile) && component?.framework !== 'astro';
    const hasLibrary = findsLibrary(sourceFile);
    const shipping = shippingOf(fileName);
    const takesImport = isTyped && isOneModule && hasLibrary && !shipping.lacksLibrary;
    files.set(fileName, {
      sourceFile,
      project,
      checker,
      options,
      decoded,
      component,
      isTyped,
      hasLibrary,
      shipping,
      takesImport,
      hasDeclarations,
    });
  }
}

function loadProject(config: Config, isNeighbour: boolean, loader: Loader): Project {
  const { references, options } = config;
  const rootNames = config.fileNames.map((name) =>
    isComponent(name) ? (sourceOrUndefined(loader.read, name)?.moduleName ?? name) : name,
  );
  const bundled = createCompiler({ api: ts, rootNames, references, options }, loader);
  const program = bundled({ texts: new Map() });
  const sourceFiles = program
    .getSourceFiles()
    .filter(({ fileName }) => !isInNodeModules(fileName) && !fileName.endsWith('.json'));
  const emitter: Project['emitImports'] = (texts) => {
    let emitting: ts.Program | undefined;
    return memoize((name) => emitImports((emitting ??= bundled({ texts }, FOR_EMITTING)), name));
  };
  const project = {
    config,
    isNeighbour,
    program,
    sourceFiles,
    compile: judgeOf(config, program, bundled, loader),
    emitImports: emitter,
    importsOnDisk: emitter(new Map()),
  };
  addFiles(project, loader);
  return project;
}

function requireReadable(configs: readonly Config[], read: ReadSource): void {
  const error = configs
    .flatMap(({ fileNames }) => fileNames.map(read))
    .find((source) => source instanceof Error);
  if (!error) return;
  throw new UsageError(
    `Cannot read a file that the tsconfig includes: ${error.message}\n` +
      'It may use an enum, so make it readable or take it out of the tsconfig.',
  );
}

/** Loads the project, and whatever in its repository imports from it. */
export function loadWorkspace({ tsconfig, configs: own }: Solution): Workspace {
  const root = dirname(tsconfig);
  const read = createSourceReader();
  requireReadable(own, read);
  const repository = findRepository(root);
  const others = findOtherConfigs(repository, own);
  const builds = findBuilds(own, others);
  const files = new Map<string, ProjectFile>();
  const manifests = repository.fileNames.filter((name) => name.endsWith('/package.json'));
  const shippingOf = findShipping(manifests.map((name) => readPackage(dirname(name))));
  const loader = { read, builds, files, shippingOf };
  const projects = own.map((config) => loadProject(config, false, loader));

  const inside = new Set([...files.keys()].map(diskNameOf));
  const outsiders = findOutsiders({ repository, own, others, inside }, { read, builds });
  const sourceFiles = [...files.values()].map(({ sourceFile }) => sourceFile);
  const globals = globalEnumNamesIn(sourceFiles);
  const globalUsers = outsiders
    .map(({ fileName }) => fileName)
    .filter((fileName) =>
      globals.some((name) => sourceOrUndefined(read, fileName)?.decoded.text.includes(name)),
    );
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

  return {
    root,
    projects,
    files,
    outsiders,
    pages: repository.fileNames.filter((name) => /\.(mdx|svx|html)$/.test(name)),
    builds,
    read,
    fileOf(node) {
      const { fileName } = node.getSourceFile();
      const file = files.get(fileName);
      if (!file) throw new Error(`${fileName} is not part of the project`);
      return file;
    },
  };
}
