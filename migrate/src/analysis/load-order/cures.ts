import { existsSync } from 'node:fs';
import ts from 'typescript';
import type { DeclaredEnum, Move, Obstacle } from '../../model.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { contains, isLink, keyOf, walk } from '../../syntax.js';
import { STAYS, type Finding } from '../finding.js';
import { isExported } from '../visibility.js';
import { memberReadAround, writeOut } from '../write-out.js';
import type { FindProtection } from '../write-protection.js';
import type { Loading, Read } from './loading.js';

// What `--all` does about the order of loading. It moves the definition to where it always runs in
// time. A member that is read by a way that cannot lead there has its value written out.

const STILL_ERASED_NOTE =
  'As under tsc today, a use of it does not load the rest of its old module. A tool that compiles one file at a time did load that. If you build with one, set isolatedModules first.';

/** A place that works today only because the compiler inlines an enum's members. */
export interface Hazard {
  readonly subject: DeclaredEnum;
  readonly obstacle: Obstacle;
  /** If the cause lies in the enum's own file: a statement that runs too early, and the use that it reaches. */
  readonly trigger?: ts.Node;
  readonly use?: ts.Node;
}

interface Setting {
  readonly workspace: Workspace;
  readonly loading: Loading;
  readonly enums: readonly DeclaredEnum[];
  readonly protectionOf: FindProtection;
}

/** A moved enum has its values written out, which must be possible and must leave no name unused. */
function canMove({ members, declaration }: DeclaredEnum, home: ProjectFile): boolean {
  const isMerged = home.checker.getSymbolAtLocation(declaration.name)?.declarations?.length !== 1;
  const isBound = members.some(
    ({ value, isLastReader }) =>
      value === undefined || (isLastReader && home.options.noUnusedLocals),
  );
  return !isMerged && !isBound;
}

/** `parser.enums.ts` for `parser.ts`, if a new module can stand beside the enum's file. */
function newModuleFor({ declaration }: DeclaredEnum, home: ProjectFile): string | undefined {
  const { sourceFile, component, options, project } = home;
  const isInModule = declaration.parent === sourceFile && ts.isExternalModule(sourceFile);
  if (!isInModule || component || (options.composite && project.config.hasFixedFiles))
    return undefined;
  for (let number = 1; ; number++) {
    const suffix = `.enums${number > 1 ? number : ''}.$1ts`;
    const name = sourceFile.fileName.replace(/\.([cm]?)tsx?$/, suffix);
    if (!existsSync(name)) return name;
  }
}

/** The imports through which the enum may come too late, or bring other modules with it. */
function riskyImportsOf(subject: DeclaredEnum, isMocked: boolean, loading: Loading): Set<ts.Node> {
  const { imports, cycles } = loading.converted;
  return new Set(
    [...imports].flatMap(([importer, links]) =>
      links
        .filter(({ revivedBy }) => isMocked || cycles.has(importer) || revivedBy.includes(subject))
        .map(({ statement }) => statement),
    ),
  );
}

/** The parts of a statement that import or re-export the enum by name, if a relative path can reach it from there. */
function specifiersFor(
  { declaration }: DeclaredEnum,
  link: ts.Node,
  { workspace: { fileOf }, protectionOf }: Setting,
): ts.ImportOrExportSpecifier[] {
  const [file, home] = [fileOf(link), fileOf(declaration)];
  const isNear =
    file.shipping.folder === home.shipping.folder &&
    (file.isTyped || file.project === home.project);
  const found: ts.ImportOrExportSpecifier[] = [];
  walk(link, (node) => {
    if (!ts.isImportOrExportSpecifier(node) || node.isTypeOnly) return;
    const target = resolveName(node.name, file.checker)?.valueDeclaration;
    if (target && keyOf(target) === keyOf(declaration)) found.push(node);
  });
  return isNear && found.length > 0 && !protectionOf(file) ? found : [];
}

function moveFor(
  subject: DeclaredEnum,
  hazards: readonly Hazard[],
  risky: ReadonlySet<ts.Node>,
  setting: Setting,
): Move | undefined {
  const { declaration } = subject;
  const home = setting.workspace.fileOf(declaration);
  const { fileName } = home.sourceFile;
  const cause = hazards[0]!.obstacle;
  if (hazards.every(({ trigger }) => trigger?.parent === declaration.parent))
    return canMove(subject, home) ? { to: 'top', fileName, specifiers: [], cause } : undefined;

  const specifiers = [...risky].flatMap((link) => specifiersFor(subject, link, setting));
  const canStay =
    setting.loading.isInert(fileName) &&
    isExported(declaration) &&
    ts.isSourceFile(declaration.parent) &&
    hazards.every(({ trigger, obstacle }) => !trigger && obstacle.code !== 'mocked-module');
  if (canStay) return { to: 'same module', fileName, specifiers, cause };
  const newModule = canMove(subject, home) && newModuleFor(subject, home);
  return newModule ? { to: 'new module', fileName: newModule, specifiers, cause } : undefined;
}

/** What writes out the member that a use reads. Gives `undefined` if nothing can. */
function cureOfUse(use: ts.Node, subject: DeclaredEnum, setting: Setting): Finding | undefined {
  const file = setting.workspace.fileOf(use);
  // No compiler inlines a use of the whole object, so that needs the object today as well.
  if (!memberReadAround(use, file.checker)) return { subject, cure: STAYS };
  const reader = setting.enums.find(({ declaration }) => contains(declaration, use));
  if (reader) return { subject: reader, cure: { trait: 'reads nothing' } };
  const cure = setting.protectionOf(file) ? undefined : writeOut(use, subject, file);
  return cure && { subject, cure };
}

/** An enum's hazards as findings, each with its cure if all of them have one. */
export function withCures(
  subject: DeclaredEnum,
  hazards: readonly Hazard[],
  setting: Setting,
): Finding[] {
  const { loading } = setting;
  const isMocked = hazards.some(({ obstacle }) => obstacle.code === 'mocked-module');
  const risky = hazards.every(({ trigger }) => trigger)
    ? new Set<ts.Node>()
    : riskyImportsOf(subject, isMocked, loading);
  const move = moveFor(subject, hazards, risky, setting);
  const staysRisky = ({ binding }: Read): boolean =>
    risky.has(ts.findAncestor(binding, isLink)!) &&
    !move?.specifiers.some((specifier) => specifier === binding);
  const uses = new Set([
    ...(move ? [] : hazards.flatMap(({ use }) => use ?? [])),
    ...loading.readsOf(subject.declaration).flatMap((read) => (staysRisky(read) ? read.node : [])),
  ]);
  const cures = [...uses].map((use) => cureOfUse(use, subject, setting));
  if (!cures.every((cure) => !!cure)) return hazards.map(({ obstacle }) => ({ subject, obstacle }));
  const isRevived = hazards.some(({ obstacle }) => obstacle.code.startsWith('import-'));
  const trait = move && move.to !== 'same module' ? 'reads nothing' : undefined;
  return [
    ...hazards.map(({ obstacle }) => ({ subject, obstacle, cure: STAYS })),
    { subject, cure: { move, trait, warning: isRevived ? STILL_ERASED_NOTE : undefined } },
    ...cures,
  ];
}
