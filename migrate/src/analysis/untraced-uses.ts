import ts from 'typescript';
import { groupBy } from '../group-by.js';
import type { NativeEnum, Place } from '../model.js';
import * as obstacles from '../obstacles.js';
import { sourceOrUndefined, type Source } from '../project/sources.js';
import type { Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { placeOf, qualified, walk } from '../syntax.js';
import { isMemberName } from './idioms/idiom.js';
import { findTemplateNames, isInType, memberAfter } from './templates/expressions.js';
import { placeIn } from './templates/find-templates.js';
import { staysAsType, typeAround } from './type-uses.js';
import { findUntracedBindings } from './untraced-imports.js';
import { isVisibleOutside } from './visibility.js';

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
  const outsiders = new Map(workspace.outsiders.map((outsider) => [outsider.fileName, outsider]));
  const requirers = [...workspace.files].filter(([, { sourceFile }]) =>
    /\b(createRequire|require)\(/.test(sourceFile.text),
  );

  for (const fileName of new Set([
    ...outsiders.keys(),
    ...requirers.map(([name]) => diskNameOf(name)),
  ])) {
    const source = sourceOrUndefined(workspace.read, fileName);
    const mentioned = [...byName.keys()].filter((name) => source?.decoded.text.includes(name));
    if (!source || mentioned.length === 0) continue;

    const file =
      workspace.files.get(source.moduleName)?.sourceFile ??
      ts.createSourceFile(source.moduleName, source.code, ts.ScriptTarget.Latest, true);
    for (const { names, specifier } of findUntracedBindings(
      file,
      outsiders.get(fileName),
      workspace,
    )) {
      for (const subject of (names ? [names.exported] : mentioned).flatMap(
        (name) => byName.get(name) ?? [],
      )) {
        const places = affectedPlaces(
          names?.local ?? subject.name,
          subject,
          file,
          source,
          fileName,
        );
        subject.unchecked.push(...places.map((at) => obstacles.untracedImport(at, specifier)));
      }
    }
  }
}
