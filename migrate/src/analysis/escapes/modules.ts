import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';
import { memoize } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { createLooseResolver } from '../../project/outsiders.js';
import { dependenciesOf, packageNameIn, packagesAround } from '../../project/packages.js';
import { isInNodeModules } from '../../project/paths.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { diskNameOf } from '../../script-names.js';
import { originOfName } from '../../symbols.js';
import { dottedNameOf, fileNameOf, lastNameOf, nodesIn } from '../../syntax.js';
import { isVisibleOutside } from '../visibility.js';
import { AWAITED, doubting, SOMEWHERE, type Holding, type Step } from './holding.js';
import { isMockingCall, mockedBy } from './mock-calls.js';

/** The calls that load modules, each with the steps from its result to a module. */
const LOADERS: ReadonlyMap<string, readonly Step[]> = new Map<string, Step[]>([
  ['import', [AWAITED]],
  ['require', []],
  ['module.require', []],
  ['jest.requireActual', []],
  ['vi.importActual', [AWAITED]],
  ['import.meta.glob', [SOMEWHERE]],
]);

function isMadeRequire(maker: ts.Expression | undefined, checker: ts.TypeChecker): boolean {
  const callee = maker && ts.isCallExpression(maker) && maker.expression;
  const name = callee && (originOfName(callee, checker)?.name ?? lastNameOf(callee)?.text);
  return name === 'createRequire';
}

/** If a call loads a module, gives its specifier and the steps from the call's result to the module. */
export function loadedBy(
  { expression: callee, arguments: [given] }: ts.CallExpression,
  checker: ts.TypeChecker,
): { readonly specifier: ts.Expression; readonly steps: readonly Step[] } | undefined {
  const origin = ts.isIdentifier(callee)
    ? checker.getSymbolAtLocation(callee)?.valueDeclaration
    : undefined;
  // A mock's factory is given a function that loads the original module.
  const mock = origin && ts.isParameter(origin) && origin.parent.parent;
  const mocked = mock && isMockingCall(mock) && mockedBy(mock);
  if (mocked) return { specifier: mocked, steps: [AWAITED] };
  const maker = origin && ts.isVariableDeclaration(origin) ? origin.initializer : callee;
  const steps = isMadeRequire(maker, checker) ? [] : LOADERS.get(dottedNameOf(callee));
  return given && steps ? { specifier: given, steps } : undefined;
}

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '');

/**
 * The project's files that `./locales/${name}.js` or a glob may name. Only the fixed text at the
 * start and end of the path is compared.
 */
function filesMatching(specifier: ts.Expression, workspace: Workspace): ProjectFile[] {
  if (ts.isArrayLiteralExpression(specifier))
    return specifier.elements.flatMap((each) => filesMatching(each, workspace));
  const parts = ts.isTemplateExpression(specifier)
    ? [specifier.head.text, specifier.templateSpans.at(-1)!.literal.text]
    : ts.isStringLiteralLike(specifier)
      ? specifier.text.split(/[*{}]/)
      : [];
  const [head = ''] = parts;
  const importer = specifier.getSourceFile().fileName;
  // A path from the root of a site may start in any folder.
  const start = head.startsWith('.') ? posix.join(posix.dirname(importer), head) : head;
  if (!start.startsWith('/')) return [];
  const end = parts.length > 1 ? parts.at(-1)! : start;
  // A path that ends in `.js` may lead to a TypeScript file. A path that ends in `.tsx` cannot lead
  // to a `.ts` file.
  const comparable = /\.[cm]?tsx?$/.test(end) ? String : withoutExtension;
  return [...workspace.files.values()].filter(({ sourceFile: { fileName } }) => {
    const name = comparable(diskNameOf(fileName));
    return (
      fileName !== importer && name.includes(comparable(start)) && name.endsWith(comparable(end))
    );
  });
}

/** The last text in a path that is computed, such as `e.js` in `join(folder, 'e.js')`. */
function lastTextIn(specifier: ts.Expression): string {
  const texts = nodesIn(
    specifier,
    (node) => ts.isStringLiteralLike(node) || ts.isTemplateTail(node),
  );
  return texts.at(-1)?.text || specifier.getText();
}

function guessesFor(specifier: string, enums: readonly DeclaredEnum[]): Holding[] {
  const doubt = obstacles.untracedImport(specifier);
  const last = withoutExtension(posix.basename(specifier));
  return enums.map((subject) => {
    const home = withoutExtension(fileNameOf(subject.declaration));
    const namesHome = [home, posix.dirname(home)].some((path) => posix.basename(path) === last);
    return { subject, path: [subject.name], doubt, isGuess: !namesHome };
  });
}

/**
 * Tells what a module holds when the compiler cannot resolve its specifier. That is what the files
 * that it may name export, or else a guess.
 */
export function createPathTracer(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  exportsOf: (file: ProjectFile) => readonly Holding[],
): (specifier: ts.Expression, options: ts.CompilerOptions) => readonly Holding[] {
  const { files, builds } = workspace;
  const visible = enums.filter(({ declaration }) => isVisibleOutside(declaration));
  const guess = memoize((specifier: string) => guessesFor(specifier, visible));
  const resolve = createLooseResolver(workspace);
  const dependenciesIn = memoize((folder: string) =>
    dependenciesOf(packagesAround(folder)[0]?.manifest ?? {}),
  );

  /** Whether it may lead to the project's own code, as a bundler's alias or a built file does. */
  function mayBeOwn(specifier: string, importer: string, target: string | undefined): boolean {
    const name = packageNameIn(specifier);
    if (target === undefined) {
      const isForeign =
        isBuiltin(specifier) || dependenciesIn(posix.dirname(importer)).includes(name);
      return builds.packages.has(name) || !isForeign;
    }
    const isOwnBuild = builds.packages.has(name) || builds.isBuilt(target);
    return isOwnBuild && !isInNodeModules(target) && /\.(d\.[cm]?ts|[cm]?js)$/.test(target);
  }

  return (specifier, options) => {
    const isFixed = ts.isStringLiteralLike(specifier);
    const text = isFixed ? specifier.text : lastTextIn(specifier);
    const target = isFixed ? resolve(text, fileNameOf(specifier), options) : undefined;
    const isUnknown = !isFixed || mayBeOwn(text, fileNameOf(specifier), target);
    const file = !isUnknown && files.get(target ?? '');
    const named = file ? [file] : filesMatching(specifier, workspace);
    if (named.length === 0 && isUnknown) return guess(text);
    const doubt = obstacles.untracedImport(specifier.getText().slice(1, -1));
    return doubting(doubt, named.flatMap(exportsOf));
  };
}
