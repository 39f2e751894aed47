import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';
import { memoize } from '../../memoize.js';
import type { DeclaredEnum } from '../../model.js';
import { untracedImport } from '../../obstacles.js';
import { looseOptions } from '../../project/outsiders.js';
import { packageAround, packageNameIn } from '../../project/packages.js';
import { isInNodeModules } from '../../project/paths.js';
import { createResolver, existenceCheck } from '../../project/resolver.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { diskNameOf } from '../../script-names.js';
import { isVisibleOutside } from '../visibility.js';
import { ANY_PROPERTY, AWAITED, type Holding, type Step } from './holding.js';

/** The calls that load modules, each with the steps from its result to a module. */
const LOADERS: ReadonlyMap<string, readonly Step[]> = new Map<string, Step[]>([
  ['import', [AWAITED]],
  ['require', []],
  ['module.require', []],
  ['jest.requireActual', []],
  ['vi.importActual', [AWAITED]],
  ['import.meta.glob', [ANY_PROPERTY]],
]);

/** For a call that loads a module, the steps from its result to that module. */
export function loaderOf(
  { expression }: ts.CallExpression,
  symbolOf: (name: ts.Identifier) => ts.Symbol | undefined,
): readonly Step[] | undefined {
  const variable = ts.isIdentifier(expression) && symbolOf(expression)?.valueDeclaration;
  const maker = variable && ts.isVariableDeclaration(variable) && variable.initializer;
  const isMade =
    maker && ts.isCallExpression(maker) && maker.expression.getText().endsWith('createRequire');
  return LOADERS.get(isMade ? 'require' : expression.getText());
}

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '');

/** The project's files that `./locales/${name}.js` or a glob may name, by its start and its end. */
export function filesMatching(specifier: ts.Expression, { files }: Workspace): ProjectFile[] {
  const parts = ts.isTemplateExpression(specifier)
    ? [specifier.head.text, specifier.templateSpans.at(-1)!.literal.text]
    : ts.isStringLiteralLike(specifier)
      ? specifier.text.split(/[*{}]/)
      : [];
  if (parts.length < 2 || !parts[0]!.startsWith('.')) return [];
  const importer = specifier.getSourceFile().fileName;
  const start = posix.join(posix.dirname(importer), parts[0]!);
  const end = withoutExtension(parts.at(-1)!);
  return [...files.values()].filter(({ sourceFile: { fileName } }) => {
    const name = withoutExtension(diskNameOf(fileName));
    return fileName !== importer && name.startsWith(start) && name.endsWith(end);
  });
}

/** Where a specifier leads that the compiler does not follow: to a file, or to what its names suggest. */
export type Lead = { readonly file: ProjectFile } | { readonly guesses: readonly Holding[] };

function guessesFor(specifier: string, enums: readonly DeclaredEnum[]): Holding[] {
  const doubt = untracedImport(specifier);
  const last = withoutExtension(posix.basename(specifier));
  return enums.map((subject) => {
    const home = withoutExtension(subject.declaration.getSourceFile().fileName);
    const namesHome = [home, posix.dirname(home)].some((path) => posix.basename(path) === last);
    return { subject, path: [subject.name], doubt, isGuess: !namesHome };
  });
}

export function createLeads(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
): (specifier: ts.StringLiteralLike, options: ts.CompilerOptions) => Lead {
  const { files, builds, read } = workspace;
  const visible = enums.filter(({ declaration }) => isVisibleOutside(declaration));
  const guess = memoize((specifier: string) => guessesFor(specifier, visible));
  const resolverOf = memoize((options: ts.CompilerOptions) =>
    createResolver(ts, looseOptions(options), workspace),
  );
  const host = { ...ts.sys, fileExists: existenceCheck(ts, read) };
  const dependenciesIn = memoize((folder: string) => {
    const { dependencies, devDependencies, peerDependencies } =
      packageAround(folder)?.manifest ?? {};
    return { ...dependencies, ...devDependencies, ...peerDependencies };
  });

  /** A bundler's alias, or a bundle of the project's own. */
  function mayBeOwn(specifier: string, importer: string, target: string | undefined): boolean {
    const name = packageNameIn(specifier);
    if (target === undefined) {
      const isForeign = isBuiltin(specifier) || name in dependenciesIn(posix.dirname(importer));
      return builds.packages.has(name) || !isForeign;
    }
    const isOwnBuild = builds.packages.has(name) || builds.isBuilt(target);
    return isOwnBuild && !isInNodeModules(target) && /\.(d\.[cm]?ts|[cm]?js)$/.test(target);
  }

  return (literal, options) => {
    const { text: specifier } = literal;
    const importer = literal.getSourceFile().fileName;
    const target = resolverOf(options)({ specifier, importer }, host)?.resolvedFileName;
    if (mayBeOwn(specifier, importer, target)) return { guesses: guess(specifier) };
    const file = files.get(target ?? '');
    return file ? { file } : { guesses: [] };
  };
}
