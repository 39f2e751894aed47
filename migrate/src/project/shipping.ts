import { dirname, resolve } from 'node:path';
import { memoize } from '../collections.js';
import { LIBRARY } from './library.js';
import {
  dependenciesOf,
  entryPathsOf,
  findInstalled,
  packagesAround,
  shippedDependenciesOf,
  type Manifest,
  type Package,
} from './packages.js';
import { displayPath, entriesOf, isWithin } from './paths.js';

/** How the package that holds a file is built and published. */
export interface Shipping extends Package {
  readonly name: string;
  /** Whether the file reaches users. A published package's tests do not. */
  readonly isPublished: boolean;
  /** Also true of a private package with `publishConfig`, which a release script may publish. */
  readonly hasUsers: boolean;
  /**
   * How the package gets the library. `bundled` means as a development dependency of a package that
   * has a bundler. `hoisted` means from a folder above the package. `unlisted` means from its own
   * node_modules, without being listed.
   */
  readonly library:
    'dependency' | 'local dependency' | 'development only' | 'bundled' | 'hoisted' | 'unlisted';
  /** Whether it is published, and would throw for its users if it imported the library. */
  readonly lacksLibrary: boolean;
  /** Run in its folder, this makes the library a dependency. */
  readonly addCommand: string;
  /**
   * Whether the package or its users may build with esbuild, which drops an unused call only if the
   * call is marked as pure.
   */
  readonly needsPureMarks: boolean;
}

const ESBUILD = /(^|[^a-z])(esbuild|tsup)\b|^@angular\/build$|^@angular-devkit\/build-angular$/;
const OTHER_BUNDLER =
  /(^|[^a-z])(rollup|rolldown|webpack|rspack|rslib|vite|parcel|tsdown|unbuild|bunchee|pkgroll|microbundle|ncc)\b/;

/**
 * Matches a path, relative to its package, that holds code which the package's users do not load.
 */
const FOR_DEVELOPMENT =
  /^(tests?|spec|e2e|bench(marks?)?|examples?)\/|\b__(test|mock|fixture|stor)\w*__\/|\.(test|spec|stories)\./;

const LOCAL_PROTOCOL = /^(file|link|portal):/;

/**
 * `move` is the command for a package that has the library as a development dependency, because
 * `add` would leave it as one.
 */
const MANAGERS = [
  { add: 'pnpm add', move: 'pnpm add --save-prod', signs: /^pnpm[-@]/ },
  {
    add: 'yarn add',
    move: `yarn remove ${LIBRARY} && yarn add`,
    signs: /^yarn(@|\.lock)|^\.yarnrc/,
  },
  { add: 'bun add', move: `bun remove ${LIBRARY} && bun add`, signs: /^bun(@|\.lock)/ },
  { add: 'npm install', move: 'npm install --save-prod', signs: /^npm@|^package-lock/ },
];

/** What shows a package's tools: its dependencies, its scripts, and its files of configuration. */
const signsOf = ({ folder, manifest }: Package): string[] => [
  ...dependenciesOf(manifest),
  ...Object.values(manifest.scripts ?? {}),
  ...entriesOf(folder).filter((name) => name.includes('.config.')),
];

/**
 * Checks the packages above too, because a workspace's root often holds the tools of all its
 * packages.
 */
const usesTool = (pattern: RegExp, packages: readonly Package[]): boolean =>
  packages.flatMap(signsOf).some((sign) => pattern.test(sign));

const rangeIn = (manifest: Manifest): string | undefined =>
  shippedDependenciesOf(manifest)[LIBRARY] ?? manifest.devDependencies?.[LIBRARY];

/** What to install: the same version or tarball as the nearest package that lists the library. */
function librarySpecifier(packages: readonly Package[]): string {
  const lister = packages.find(({ manifest }) => rangeIn(manifest) !== undefined);
  const range = lister && rangeIn(lister.manifest);
  if (!lister || !range) return LIBRARY;
  const [protocol] = LOCAL_PROTOCOL.exec(range) ?? [];
  const specifier = `${LIBRARY}@${protocol ? protocol + resolve(lister.folder, range.slice(protocol.length)) : range}`;
  return /^[\w@:/.+-]+$/.test(specifier) ? specifier : `"${specifier}"`;
}

/** The package manager of the nearest package that shows one, or else npm. */
function managerOf(packages: readonly Package[]): (typeof MANAGERS)[number] {
  const [shown] = packages.flatMap(({ folder, manifest: { packageManager = '' } }) => {
    const names = [packageManager, ...entriesOf(folder)];
    return MANAGERS.filter(({ signs }) => names.some((name) => signs.test(name)));
  });
  return shown ?? MANAGERS.at(-1)!;
}

function libraryOf({ folder, manifest }: Package, mayBundle: boolean): Shipping['library'] {
  const isOptional = manifest.peerDependenciesMeta?.[LIBRARY]?.optional;
  const shipped = (isOptional ? manifest.dependencies : shippedDependenciesOf(manifest))?.[LIBRARY];
  if (shipped !== undefined)
    return LOCAL_PROTOCOL.test(shipped) ? 'local dependency' : 'dependency';
  if (rangeIn(manifest) !== undefined) return mayBundle ? 'bundled' : 'development only';
  const installed = findInstalled(LIBRARY, folder);
  return installed && !isWithin(folder, installed.folder) ? 'hoisted' : 'unlisted';
}

/** `isShipped` is false for a file that only serves development, such as a test. */
function shippingOf(directory: string, isShipped: boolean, others: readonly Package[]): Shipping {
  const around = packagesAround(directory);
  // A manifest without a name may only set the module format of a folder.
  const owner = around.find(({ manifest }) => manifest.name) ??
    around[0] ?? { folder: directory, manifest: {} };
  const { name = '', version, publishConfig, files, private: isPrivate } = owner.manifest;
  // npm packs nothing that lacks a name or a version, but a release may fill the version in.
  const isPublished = isShipped && !!name && !!(version || publishConfig || files) && !isPrivate;
  const hasUsers = isPublished || (isShipped && !!name && !!publishConfig);
  const mayBundle = !isShipped || usesTool(ESBUILD, around) || usesTool(OTHER_BUNDLER, around);
  const library = libraryOf(owner, mayBundle);
  const dependents = others.filter(({ manifest }) => dependenciesOf(manifest).includes(name));
  const { add, move } = managerOf(around);
  return {
    ...owner,
    name,
    isPublished,
    hasUsers,
    library,
    lacksLibrary: isPublished && (library === 'hoisted' || library === 'development only'),
    addCommand: `${owner.manifest.devDependencies?.[LIBRARY] ? move : add} ${librarySpecifier([...around, ...others])}`,
    needsPureMarks: isShipped && (hasUsers || usesTool(ESBUILD, [...around, ...dependents])),
  };
}

/** `packages` are the repository's, any of which may bundle another or already list the library. */
export function findShipping(packages: readonly Package[]): (fileName: string) => Shipping {
  const shipped = memoize((directory: string) => shippingOf(directory, true, packages));
  const unshipped = memoize((directory: string) => shippingOf(directory, false, packages));
  return (fileName) => {
    const { folder, manifest } = shipped(dirname(fileName));
    const [mark] = FOR_DEVELOPMENT.exec(displayPath(folder, fileName)) ?? [];
    const isShipped = !mark || entryPathsOf(manifest).some((entry) => entry.includes(mark));
    return (isShipped ? shipped : unshipped)(dirname(fileName));
  };
}
