import ts from 'typescript';
import type { NativeEnum, Obstacle } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { placeAt, placeOf } from '../syntax.js';
import { applyEagerAdjustments } from './adjustments.js';
import { checkDeclaration } from './check-declaration.js';
import { collectUses } from './collect-uses.js';
import { indexEnums } from './enum-index.js';
import { findMentions } from './find-mentions.js';
import { checkNestPlugins } from './frameworks/nest-plugins.js';
import { checkVueMacros } from './frameworks/vue-macros.js';
import { noteVueProps } from './frameworks/vue-props.js';
import { checkLoadOrder } from './load-order.js';
import { findSharedScripts, globalNamesOf, runsWithoutModules } from './script-globals.js';
import { collectTemplateUses } from './templates/template-uses.js';
import { collectUntracedUses } from './untraced-uses.js';
import { needsAnnotation } from './visibility.js';
import { findProtections, type FindProtection } from './write-protection.js';

/** What in an enum's own file rules a form out. */
function checkHome(
  { declaration }: NativeEnum,
  file: ProjectFile,
  sharedScripts: ReadonlyMap<string, ts.Node>,
): Obstacle[] {
  const { sourceFile, options, component } = file;
  const sharedAt = runsWithoutModules(file) ? declaration : sharedScripts.get(sourceFile.fileName);
  return [
    component?.framework === 'astro' && obstacles.inAstro(),
    !ts.isExternalModule(sourceFile) && sharedAt && obstacles.globalScript(sharedAt),
    needsAnnotation(declaration, options) && obstacles.isolatedDeclarations(declaration),
  ].filter((found) => !!found);
}

/** A computed value moves to a new place as it is, so nothing in it may have to change. */
function checkComputations({ members }: NativeEnum, enums: readonly NativeEnum[]): Obstacle[] {
  return members
    .filter(({ value }) => value === undefined)
    .filter(({ node }) => {
      const { fileName, line } = placeOf(node);
      const last = placeAt(node.getSourceFile(), node.end).line;
      return enums.some(({ rewrites }) =>
        rewrites.some(({ at }) => at.fileName === fileName && line <= at.line && at.line <= last),
      );
    })
    .map(({ node, name }) => ({ ...obstacles.computedValue(node, name), rulesOut: ['object'] }));
}

/** A rewrite in a file that is never written blocks its enum, and is dropped. */
function checkWritable(
  subject: NativeEnum,
  { files }: Workspace,
  protectionOf: FindProtection,
): void {
  for (const rewrite of subject.rewrites.splice(0)) {
    const file = files.get(rewrite.moduleName)!;
    const protection = protectionOf(file);
    if (!protection) subject.rewrites.push(rewrite);
    else if (file.project.isNeighbour)
      subject.unchecked.push(obstacles.unwritableNeighbour(rewrite.at, protection));
    else subject.obstacles.push(obstacles.protectedUse(rewrite, protection));
  }
}

/**
 * Gives each enum its rewrites, and an obstacle wherever a conversion would behave differently or
 * could not be written. Returns the files in an import cycle, where what an enum reads may not be
 * there yet.
 */
export function analyse(
  workspace: Workspace,
  enums: readonly NativeEnum[],
  {
    allowUnchecked = false,
    all = false,
  }: { readonly allowUnchecked?: boolean; readonly all?: boolean },
): ReadonlySet<string> {
  const homes = new Set(enums.map(({ declaration }) => declaration.getSourceFile()));
  const names = [...enums.map(({ name }) => name), ...[...homes].flatMap(globalNamesOf)];
  const mentions = findMentions(workspace, names);
  const sharedScripts = findSharedScripts(mentions);
  const protectionOf = findProtections(workspace);
  const enumOf = indexEnums(enums);

  for (const subject of enums) {
    const file = workspace.fileOf(subject.declaration);
    const protection = protectionOf(file);
    if (protection)
      subject.obstacles.push(obstacles.protectedFile(placeOf(subject.declaration), protection));
    subject.obstacles.push(...checkDeclaration(subject, file));
    if (!protection && !file.hasLibrary) subject.obstacles.push(obstacles.libraryMissing());
    subject.obstacles.push(
      ...checkHome(subject, file, sharedScripts),
      ...checkVueMacros(subject, file),
    );
  }
  collectUses(workspace, mentions, enumOf, protectionOf);
  collectTemplateUses(workspace, mentions, enumOf);
  collectUntracedUses(workspace, enums);
  checkNestPlugins(workspace, enumOf);
  for (const file of workspace.files.values()) noteVueProps(file, enumOf);
  for (const subject of enums) {
    checkWritable(subject, workspace, protectionOf);
    applyEagerAdjustments(subject, workspace, protectionOf);
    subject.obstacles.push(...checkComputations(subject, enums));
    if (!allowUnchecked) subject.obstacles.push(...subject.unchecked.splice(0));
  }
  return checkLoadOrder(workspace, enums, all);
}
