import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { groupBy } from '../group-by.js';
import type { NativeEnum, Place } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Outsider } from '../project/outsiders.js';
import { packageAround, packageNameIn } from '../project/packages.js';
import { isInNodeModules } from '../project/paths.js';
import { sourceOrUndefined, type Source } from '../project/sources.js';
import type { Workspace } from '../project/workspace.js';
import { placeOf, qualified, specifierLoadedBy, walk } from '../syntax.js';
import { isMemberName } from './idioms/idiom.js';
import { findTemplateNames, isInType, memberAfter } from './templates/expressions.js';
import { placeIn } from './templates/find-templates.js';
import { staysAsType, typeAround } from './type-uses.js';
import { isVisibleOutside } from './visibility.js';

// An import through a bundler's alias, or of a bundle, may give an enum although no symbol shows it.

function isUntraced(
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

/** The specifier of the import, re-export or loading call that a binding comes from. */
function specifierBehind(node: ts.Node): string | undefined {
  const statement = ts.findAncestor(
    node,
    (outer) => ts.isImportDeclaration(outer) || ts.isExportDeclaration(outer),
  );
  if (statement) return statement.moduleSpecifier?.getText().slice(1, -1);
  const value = ts.isBindingElement(node)
    ? ts.findAncestor(node, ts.isVariableDeclaration)?.initializer
    : node;
  return value && specifierLoadedBy(ts.isAwaitExpression(value) ? value.expression : value);
}

/** A name under which a file may hold an enum. */
interface Binding {
  readonly exported: string;
  readonly local: string;
  readonly specifier: string;
}

function findBindings(
  file: ts.SourceFile,
  names: readonly string[],
  isSuspect: (specifier: string) => boolean,
): Binding[] {
  const bindings: Binding[] = [];
  walk(file, (node) => {
    const isNamed = ts.isImportOrExportSpecifier(node) || ts.isBindingElement(node);
    const isWhole =
      ts.isNamespaceImport(node) ||
      (ts.isImportClause(node) && !!node.name) ||
      (ts.isCallExpression(node) && !isDestructured(node));
    const specifier = isNamed || isWhole ? specifierBehind(node) : undefined;
    if (specifier === undefined || !isSuspect(specifier)) return;
    if (isNamed)
      bindings.push({
        exported: (node.propertyName ?? node.name).getText(),
        local: node.name.getText(),
        specifier,
      });
    else bindings.push(...names.map((name) => ({ exported: name, local: name, specifier })));
  });
  return bindings;
}

function isDestructured({ parent }: ts.Node): boolean {
  if (ts.isAwaitExpression(parent)) return isDestructured(parent);
  return ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name);
}

function isUnaffected(name: ts.Node, subject: NativeEnum): boolean {
  const reference = qualified(name);
  const { parent } = reference;
  const type = typeAround(reference);
  if (type) return staysAsType(reference, type);
  if (ts.isPropertyAccessExpression(parent)) return isMemberName(subject, parent.name.text);
  return (
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isBindingElement(parent) ||
    (ts.isPropertyAssignment(parent) && parent.name === name)
  );
}

function affectedPlaces(
  local: string,
  subject: NativeEnum,
  file: ts.SourceFile,
  { component }: Source,
  fileName: string,
): Place[] {
  const places: Place[] = [];
  walk(file, (node) => {
    if (ts.isIdentifier(node) && node.text === local && !isUnaffected(node, subject))
      places.push(placeOf(node));
  });
  if (!component) return places;
  const { markup, framework } = component;
  const inTemplate = findTemplateNames(markup, framework, (name) => name === local)
    .filter((found) => !isInType(found) && !isMemberName(subject, memberAfter(found) ?? ''))
    .map(({ start }) => placeIn(fileName, markup, start));
  return [...places, ...inTemplate];
}

/** Records each use, other than a plain member, of an enum's name from an import that leads nowhere. */
export function collectUntracedUses(workspace: Workspace, enums: readonly NativeEnum[]): void {
  const byName = groupBy(
    enums.filter(({ declaration }) => isVisibleOutside(declaration)),
    ({ name }) => name,
  );
  for (const outsider of workspace.outsiders) {
    const { fileName, imports } = outsider;
    const source = sourceOrUndefined(workspace.read, fileName);
    const names = [...byName.keys()].filter((name) => source?.decoded.text.includes(name));
    const isSuspect = (specifier: string): boolean => isUntraced(specifier, outsider, workspace);
    if (!source || names.length === 0 || ![...imports.keys()].some(isSuspect)) continue;

    const file = ts.createSourceFile(source.moduleName, source.code, ts.ScriptTarget.Latest, true);
    for (const { exported, local, specifier } of findBindings(file, names, isSuspect)) {
      for (const subject of byName.get(exported) ?? []) {
        const places = affectedPlaces(local, subject, file, source, fileName);
        subject.unchecked.push(...places.map((at) => obstacles.untracedImport(at, specifier)));
      }
    }
  }
}
