import { dirname } from 'node:path';
import ts from 'typescript';
import { freeName } from '../../free-names.js';
import type { DeclaredEnum, Move } from '../../model.js';
import { entriesOf, isWithin } from '../../project/paths.js';
import type { ProjectFile } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { contains, isLink, keyOf, nodesIn } from '../../syntax.js';
import { STAYS, type Finding } from '../finding.js';
import { isExported } from '../visibility.js';
import { memberReadAround, writeOut } from '../write-out.js';
import type { Hazard, Loading, Scene } from './loading.js';
import type { RuntimeReference } from './runtime-references.js';

// How `--all` solves a problem with load order. It moves the definition to a place where it always
// runs before its uses. If a use cannot be pointed at the new place, the member's value is written
// out at that use.

export const STILL_ERASED_NOTE =
  'An import that tsc erases today still loads no module. A tool that compiles one file at a time did load it. If you build with one, set isolatedModules first.';

/**
 * Moving turns each value into a literal. So every value must be known, and dropping the
 * initializers must leave no name unused.
 */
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
  const { fileName } = sourceFile;
  const isInModule = declaration.parent === sourceFile && ts.isExternalModule(sourceFile);
  // A composite project must include each of its files.
  const isIncluded = project.config.folders.some((folder) => isWithin(folder, fileName));
  if (!isInModule || component || (options.composite && !isIncluded)) return undefined;
  // Any other file of that name, such as `parser.enums.js`, could be loaded in its place.
  const taken = new Set(
    entriesOf(dirname(fileName)).map((name) => name.replace(/(\.d)?\.\w+$/, '')),
  );
  const [, stem, format] = /([^/]*)\.([cm]?)tsx?$/.exec(fileName)!;
  return `${dirname(fileName)}/${freeName(`${stem}.enums`, taken)}.${format}ts`;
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

/** The specifiers that import or re-export the enum by name, and that can be pointed at its new module. */
function specifiersFor(
  { declaration }: DeclaredEnum,
  link: ts.Node,
  { workspace: { fileOf } }: Scene,
): ts.ImportOrExportSpecifier[] {
  const [file, home] = [fileOf(link), fileOf(declaration)];
  const isNear =
    file.shipping.folder === home.shipping.folder &&
    (file.isTyped || file.project === home.project);
  if (!isNear || file.protection) return [];
  return nodesIn(link, ts.isImportOrExportSpecifier).filter(({ isTypeOnly, name }) => {
    const target = !isTypeOnly && resolveName(name, file.checker)?.valueDeclaration;
    return target && keyOf(target) === keyOf(declaration);
  });
}

function moveFor(
  subject: DeclaredEnum,
  hazards: readonly Hazard[],
  risky: ReadonlySet<ts.Node>,
  scene: Scene,
): Move | undefined {
  const { declaration } = subject;
  const home = scene.workspace.fileOf(declaration);
  const { fileName } = home.sourceFile;
  const cause = hazards[0]!.obstacle;
  if (hazards.every(({ trigger }) => trigger?.parent === declaration.parent))
    return canMove(subject, home) ? { to: 'top', fileName, specifiers: [], cause } : undefined;

  const specifiers = [...risky].flatMap((link) => specifiersFor(subject, link, scene));
  const canStay =
    scene.loading.isInert(fileName) &&
    isExported(declaration) &&
    ts.isSourceFile(declaration.parent) &&
    hazards.every(({ trigger, obstacle }) => !trigger && obstacle.code !== 'mocked-module');
  if (canStay) return { to: 'same module', fileName, specifiers, cause };
  const newModule = canMove(subject, home) && newModuleFor(subject, home);
  return newModule ? { to: 'new module', fileName: newModule, specifiers, cause } : undefined;
}

/** Cures one use by writing its member's value out. Gives `undefined` if that cannot be done. */
function cureOfUse(use: ts.Node, subject: DeclaredEnum, scene: Scene): Finding | undefined {
  const file = scene.workspace.fileOf(use);
  // No compiler inlines a use of the whole object. Such a use already needs the object today, so it
  // can stay.
  if (!memberReadAround(use, file.checker)) return { subject, cure: STAYS };
  const reader = scene.enums.find(({ declaration }) => contains(declaration, use));
  if (reader) return { subject: reader, cure: { trait: 'reads nothing' } };
  const cure = file.protection ? undefined : writeOut(use, subject, file);
  return cure && { subject, cure };
}

/** Turns an enum's hazards into findings. They get cures only if every one can be cured. */
export function withCures(
  subject: DeclaredEnum,
  hazards: readonly Hazard[],
  scene: Scene,
): Finding[] {
  const { loading } = scene;
  const isMocked = hazards.some(({ obstacle }) => obstacle.code === 'mocked-module');
  const risky = hazards.every(({ trigger }) => trigger)
    ? new Set<ts.Node>()
    : riskyImportsOf(subject, isMocked, loading);
  const move = moveFor(subject, hazards, risky, scene);
  const staysRisky = ({ binding }: RuntimeReference): boolean =>
    risky.has(ts.findAncestor(binding, isLink)!) &&
    !move?.specifiers.some((specifier) => specifier === binding);
  const uses = new Set([
    ...(move ? [] : hazards.flatMap(({ use }) => use ?? [])),
    ...loading.readsOf(subject.declaration).flatMap((read) => (staysRisky(read) ? read.node : [])),
  ]);
  const cures = [...uses].map((use) => cureOfUse(use, subject, scene));
  if (!cures.every((cure) => !!cure)) return hazards.map(({ obstacle }) => ({ subject, obstacle }));
  const isRevived = hazards.some(({ obstacle }) => obstacle.code.startsWith('import-'));
  const trait = move && move.to !== 'same module' ? 'reads nothing' : undefined;
  return [
    ...hazards.map(({ obstacle }) => ({ subject, obstacle, cure: STAYS })),
    { subject, cure: { move, trait, warning: isRevived ? STILL_ERASED_NOTE : undefined } },
    ...cures,
  ];
}
