import { dirname, resolve } from 'node:path';
import { memoize } from '../memoize.js';
import { LIBRARY } from './library.js';
import {
  dependenciesOf,
  entryPathsOf,
  findInstalled,
  packagesAround,
  readPackage,
  shippedDependenciesOf,
  type Manifest,
  type Package,
} from './packages.js';
import { displayPath, isWithin, entriesOf } from './paths.js';

/** How the package that holds a file is built and published. */
export interface Shipping {
  readonly name: string;
  readonly folder: string;
  /** Whether the file reaches users, as a published package's tests do not. */
  readonly isPublished: boolean;
  /** Also true of a private package with `publishConfig`, which a release script may publish. */
  readonly hasUsers: boolean;
  /** How it gets the library. `hoisted` is from a folder above it, and `unlisted` is by chance. */
  readonly library: 'dependency' | 'local dependency' | 'development' | 'hoisted' | 'unlisted';
  /** Whether, published as it is, it would throw where it imports the library. */
  readonly lacksLibrary: boolean;
  /** Whether it would throw where only its dependencies for production are installed. */
  readonly lacksLibraryInProduction: boolean;
  /** Run in its folder, this makes the library a dependency. */
  readonly addCommand: string;
  /** Whether it or its users may build with esbuild, which drops an unused call only if that is marked as pure. */
  readonly needsPureMarks: boolean;
  readonly hasTypeDoc: boolean;
}

const ESBUILD = /(^|[^a-z])(esbuild|tsup)\b|^@angular\/build$|^@angular-devkit\/build-angular$/;
const OTHER_BUNDLER =
  /(^|[^a-z])(rollup|rolldown|webpack|rspack|rslib|vite|parcel|tsdown|unbuild|bunchee|pkgroll|microbundle|ncc)\b/;

/** The part of a path, from its package's folder, that marks code which its users do not load. */
const FOR_DEVELOPMENT =
  /^(tests?|spec|e2e|bench(marks?)?|examples?)\/|\b__(test|mock|fixture|stor)\w*__\/|\.(test|spec|stories)\./;

const LOCAL_PROTOCOL = /^(file|link|portal):/;

/** `move` is for a package that lists the library for development, where `add` would leave it. */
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
  ...entriesOf(folder).filter((name) => /\.config\.|^typedoc\./.test(name)),
];

/** A workspace's root often holds the tools of all its packages. */
const usesTool = (pattern: RegExp, packages: readonly Package[]): boolean =>
  packages.flatMap(signsOf).some((sign) => pattern.test(sign));

const rangeIn = (manifest: Manifest): string | undefined =>
  shippedDependenciesOf(manifest)[LIBRARY] ?? manifest.devDependencies?.[LIBRARY];

/** The library as the nearest package that lists it gets it, in a form that works from any folder. */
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

function libraryOf({ folder, manifest }: Package): Shipping['library'] {
  const isOptional = manifest.peerDependenciesMeta?.[LIBRARY]?.optional;
  const shipped = (isOptional ? manifest.dependencies : shippedDependenciesOf(manifest))?.[LIBRARY];
  if (shipped !== undefined)
    return LOCAL_PROTOCOL.test(shipped) ? 'local dependency' : 'dependency';
  if (rangeIn(manifest) !== undefined) return 'development';
  const installed = findInstalled(LIBRARY, folder);
  return installed && !isWithin(folder, installed.folder) ? 'hoisted' : 'unlisted';
}

function shippingOf(directory: string, others: readonly Package[]): Shipping {
  const around = packagesAround(directory);
  // A manifest without a name may only set the module format of a folder.
  const owner = around.find(({ manifest }) => manifest.name) ??
    around[0] ?? { folder: directory, manifest: {} };
  const { name = '', version, publishConfig, files, private: isPrivate } = owner.manifest;
  // npm packs nothing that lacks a name or a version, but a release may fill the version in.
  const isPublished = !!name && !!(version || publishConfig || files) && !isPrivate;
  const hasUsers = isPublished || (!!name && !!publishConfig);
  const library = libraryOf(owner);
  const dependents = others.filter(({ manifest }) => dependenciesOf(manifest).includes(name));
  const mayBundleIt = [ESBUILD, OTHER_BUNDLER].some((tool) => usesTool(tool, around));
  const lacksLibraryInProduction = library === 'development' && !mayBundleIt;
  const { add, move } = managerOf(around);
  return {
    name,
    folder: owner.folder,
    isPublished,
    hasUsers,
    library,
    lacksLibrary: isPublished && (library === 'hoisted' || lacksLibraryInProduction),
    lacksLibraryInProduction,
    addCommand: `${library === 'development' ? move : add} ${librarySpecifier([...around, ...others])}`,
    needsPureMarks: hasUsers || usesTool(ESBUILD, [...around, ...dependents]),
    hasTypeDoc: usesTool(/(^|[^a-z])typedoc\b/, around),
  };
}

/** `packages` are the repository's, any of which may bundle another or already list the library. */
export function findShipping(packages: readonly Package[]): (fileName: string) => Shipping {
  const byFolder = memoize((directory: string) => shippingOf(directory, packages));
  const entriesIn = memoize((folder: string) => entryPathsOf(readPackage(folder).manifest));
  return (fileName) => {
    const shipping = byFolder(dirname(fileName));
    const [mark] = FOR_DEVELOPMENT.exec(displayPath(shipping.folder, fileName)) ?? [];
    return mark && !entriesIn(shipping.folder).some((entry) => entry.includes(mark))
      ? {
          ...shipping,
          isPublished: false,
          hasUsers: false,
          lacksLibrary: false,
          lacksLibraryInProduction: false,
          needsPureMarks: false,
        }
      : shipping;
  };
}
