import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import ts from 'typescript';
import type { Outsider } from '../project/outsiders.js';
import { packageAround, packageNameIn } from '../project/packages.js';
import { isInNodeModules } from '../project/paths.js';
import type { Workspace } from '../project/workspace.js';
import { specifierLoadedBy, walk } from '../syntax.js';

// Some imports may give an enum although no symbol shows it: through a bundler's alias, of a bundle,
// by a `require` that the compiler does not follow, or as the default export of a CommonJS build.

/** A name under which a file may hold an enum. */
export interface Binding {
  /** Missing where a whole module is held, in which any name may be looked up. */
  readonly names?: { readonly exported: string; readonly local: string };
  readonly specifier: string;
}

function leadsNowhere(
  specifier: string,
  { fileName, imports }: Outsider,
  { builds }: Workspace,
): boolean {
  const target = imports.get(specifier);
  const name = packageNameIn(specifier);
  if (target !== undefined) {
    const isOwnBuild = builds.packages.has(name) || builds.isBuilt(target);
    return isOwnBuild && !isInNodeModules(target) && /\.(d\.[cm]?ts|[cm]?js)$/.test(target);
  }
  const { dependencies, devDependencies, peerDependencies } =
    packageAround(dirname(fileName))?.manifest ?? {};
  const isForeign =
    isBuiltin(specifier) || name in { ...dependencies, ...devDependencies, ...peerDependencies };
  return builds.packages.has(name) || !isForeign;
}

function lacksDefaultExport(target: string | undefined, { files }: Workspace): boolean {
  const file = files.get(target ?? '');
  const exports = file && file.checker.getSymbolAtLocation(file.sourceFile)?.exports;
  return (
    !!exports &&
    !exports.has(ts.InternalSymbolName.Default) &&
    !exports.has(ts.InternalSymbolName.ExportEquals)
  );
}

/** The specifier in a call of a `require` whose result has no type: in TypeScript, or from `createRequire`. */
function specifierRequiredBlindly(node: ts.Node, loaders: readonly string[]): string | undefined {
  if (!ts.isCallExpression(node) || !loaders.includes(node.expression.getText())) return undefined;
  const {
    parent,
    arguments: [specifier],
  } = node;
  const isTyped = ts.isAsExpression(parent) || (ts.isVariableDeclaration(parent) && !!parent.type);
  return !isTyped && specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

const namesIn = (
  elements: readonly (ts.ImportOrExportSpecifier | ts.BindingElement)[],
  specifier: string,
): Binding[] =>
  elements.map(({ name, propertyName = name }) => ({
    names: { exported: propertyName.getText(), local: name.getText() },
    specifier,
  }));

function bindingsOfCall(call: ts.Node, specifier: string): Binding[] {
  const { parent } = ts.isAwaitExpression(call.parent) ? call.parent : call;
  const pattern = ts.isVariableDeclaration(parent) && parent.name;
  return pattern && ts.isObjectBindingPattern(pattern)
    ? namesIn(pattern.elements, specifier)
    : [{ specifier }];
}

function bindingsOfStatement(
  node: ts.ImportDeclaration | ts.ExportDeclaration,
  specifier: string,
): Binding[] {
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const list = ts.isExportDeclaration(node) ? node.exportClause : clause?.namedBindings;
  const isWhole = !!clause?.name || (!!list && ts.isNamespaceImport(list));
  return [
    ...(isWhole ? [{ specifier }] : []),
    ...(list && 'elements' in list ? namesIn(list.elements, specifier) : []),
  ];
}

/** `outsider` is given for a file that is not in the project itself. */
export function findUntracedBindings(
  file: ts.SourceFile,
  outsider: Outsider | undefined,
  workspace: Workspace,
): Binding[] {
  const isUntraced = (specifier: string): boolean =>
    !!outsider && leadsNowhere(specifier, outsider, workspace);
  const isOwn = (specifier: string): boolean =>
    specifier.startsWith('.') || workspace.builds.packages.has(packageNameIn(specifier));
  const loaders = [
    ...(/\.[cm]?tsx?$/.test(file.fileName) ? ['require'] : []),
    ...(file.text.match(/[\w$]+(?=\s*=\s*(\w+\.)?createRequire\()/g) ?? []),
  ];

  const bindings: Binding[] = [];
  walk(file, (node) => {
    const blind = specifierRequiredBlindly(node, loaders);
    const loaded = specifierLoadedBy(node);
    if (blind !== undefined && isOwn(blind)) bindings.push(...bindingsOfCall(node, blind));
    else if (loaded !== undefined && isUntraced(loaded))
      bindings.push(...bindingsOfCall(node, loaded));
    if ((!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) || !node.moduleSpecifier)
      return;

    const specifier = node.moduleSpecifier.getText().slice(1, -1);
    const takesDefault = ts.isImportDeclaration(node) && !!node.importClause?.name;
    if (isUntraced(specifier)) bindings.push(...bindingsOfStatement(node, specifier));
    else if (takesDefault && lacksDefaultExport(outsider?.imports.get(specifier), workspace))
      bindings.push({ specifier });
  });
  return bindings;
}
