import { posix } from 'node:path';
import ts from 'typescript';
import { diskNameOf, isDeclarationName, SCRIPT_SUFFIX } from '../script-names.js';
import type { Builds } from './builds.js';
import { isComponent } from './components.js';
import type { CompilerApi } from './judge.js';
import { packageNameIn } from './packages.js';
import { isInNodeModules, withSlashes } from './paths.js';
import type { ReadSource } from './sources.js';

interface Request {
  readonly specifier: string;
  readonly importer: string;
  readonly mode?: ts.ResolutionMode;
  readonly reference?: ts.ResolvedProjectReference;
}

/** Resolves as the compiler does, except that a component leads to its scripts, and a built file to its source. */
export type Resolve = (
  request: Request,
  host: ts.ModuleResolutionHost,
) => ts.ResolvedModuleFull | undefined;

export interface FileView {
  readonly read: ReadSource;
  readonly builds: Builds;
}

/** `fileExists`, for a compiler that knows a component by the name of its scripts. `texts` may hold new modules. */
export const existenceCheck =
  ({ read }: FileView, texts?: ReadonlyMap<string, string>) =>
  (fileName: string): boolean => {
    if (texts?.has(fileName) && !isDeclarationName(fileName)) return true;
    const diskName = diskNameOf(fileName);
    if (!ts.sys.fileExists(diskName)) return false;
    return diskName === fileName || read(diskName)?.moduleName === fileName;
  };

/** A host that acts as if the project's packages were linked into node_modules, and built. */
function asIfBuilt(
  host: ts.ModuleResolutionHost,
  specifier: string,
  builds: Builds,
): ts.ModuleResolutionHost {
  const name = packageNameIn(specifier);
  const home = builds.packages.get(name)?.folder;
  const link = `/node_modules/${name}/`;
  const realpath = (path: string): string =>
    home && path.includes(link) ? posix.join(withSlashes(home), path.split(link).at(-1)!) : path;
  return {
    realpath,
    readFile: (path) => host.readFile(realpath(path)),
    fileExists: (path) => host.fileExists(realpath(path)) || !!builds.sourceOf(realpath(path)),
  };
}

export const asModule = (fileName: string): ts.ResolvedModuleFull => ({
  resolvedFileName: fileName,
  extension: /(\.d)?\.\w+$/.exec(fileName)?.[0] ?? '',
});

export function createResolver(
  api: CompilerApi,
  options: ts.CompilerOptions,
  { builds }: FileView,
): Resolve {
  const cache = api.createModuleResolutionCache(api.sys.getCurrentDirectory(), String, options);

  return ({ specifier, importer, mode, reference }, host) => {
    function attempt(name: string, through = host): ts.ResolvedModuleFull | undefined {
      const known = through === host ? cache : undefined;
      return api.resolveModuleName(name, importer, options, through, known, reference, mode)
        .resolvedModule;
    }

    const scripts = isComponent(specifier) && attempt(`${specifier}${SCRIPT_SUFFIX}.js`);
    if (scripts && !isInNodeModules(scripts.resolvedFileName)) return scripts;

    const found = attempt(specifier) ?? attempt(specifier, asIfBuilt(host, specifier, builds));
    const source = found && builds.sourceOf(found.resolvedFileName);
    return source ? asModule(source) : found;
  };
}
