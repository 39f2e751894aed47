import ts from 'typescript';
import { groupBy } from '../../group-by.js';
import { memoize } from '../../memoize.js';
import type { DeclaredEnum, Obstacle } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Workspace } from '../../project/workspace.js';
import { contains, isModuleLevel, keyOf } from '../../syntax.js';
import type { Finding } from '../finding.js';
import { modelLoading, type Loading } from './loading.js';
import { runsEarlier } from './module-order.js';
import { findSoonerLoads } from './sooner.js';
import { traceTriggers } from './trace-triggers.js';

const fileNameOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** Whether it has no value until its module has run, unlike a function or an inlined member. */
function isDefinedLate(declaration: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(declaration)) return isModuleLevel(declaration.parent.parent);
  const isConst = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Const;
  const runs = ts.isClassDeclaration(declaration) || ts.isEnumDeclaration(declaration);
  return ts.isExportAssignment(declaration) || (runs && !isConst && isModuleLevel(declaration));
}

/** An ordinary enum can be read early too, since esbuild and others put its members in place. */
function findEarlyUses(
  { declaration }: DeclaredEnum,
  writtenOut: ReadonlySet<string>,
  { referencesTo, cycles, orderAfter, mayBeEntry }: Loading,
  { fileOf }: Workspace,
): Obstacle[] {
  const home = fileNameOf(declaration);
  const isWrittenOut = (use: ts.Node): boolean => {
    const member = ts.findAncestor(use, ts.isEnumMember);
    return !!member && writtenOut.has(keyOf(member));
  };
  const uses = referencesTo(declaration).filter(
    (use) => !contains(declaration, use) && !isWrittenOut(use),
  );
  return traceTriggers(uses, declaration, referencesTo).flatMap(({ statement, use }) => {
    const reader = fileNameOf(statement);
    if (reader === home) {
      // A component's plain script runs before its other one, wherever that stands.
      const scripts = fileOf(declaration).component?.scripts ?? [];
      if (scripts.some(({ end }) => statement.end <= end && end < declaration.end)) return [];
      // A jump to another case skips the definition.
      const isEarly = statement.pos < declaration.pos || ts.isCaseBlock(statement.parent);
      return isEarly ? obstacles.usedBeforeDefinition(use) : [];
    }
    const isEarly = cycles
      .get(reader)
      ?.some((entry) => mayBeEntry(entry) && runsEarlier(orderAfter(entry), reader, home));
    return isEarly ? obstacles.usedInCycle(use) : [];
  });
}

/** A read of anything else in a cycle that comes in time today, and would come too early. */
function findBrokenRead(
  cycle: readonly string[],
  loading: Loading,
  { files }: Workspace,
): ts.Node | undefined {
  const { readsOf, referencesTo, cycles, orderBefore, orderAfter } = loading;
  for (const home of cycle) {
    const uses = readsOf(home)
      .filter(({ declaration }) => isDefinedLate(declaration))
      .map(({ node }) => node);
    const definition = files.get(home)?.sourceFile;
    const triggers = definition ? traceTriggers(uses, definition, referencesTo) : [];
    for (const [reader, [first]] of groupBy(triggers, ({ statement }) => fileNameOf(statement))) {
      const breaks = (entry: string): boolean =>
        runsEarlier(orderAfter(entry), reader, home) &&
        !runsEarlier(orderBefore(entry), reader, home);
      if (cycles.get(reader) === cycle && cycle.some(breaks)) return first?.use;
    }
  }
  return undefined;
}

function findClosedCycles(loading: Loading, workspace: Workspace): Finding[] {
  const brokenReadIn = memoize((cycle: readonly string[]) =>
    findBrokenRead(cycle, loading, workspace),
  );
  return [...loading.cycles].flatMap(([importer, cycle]) =>
    (loading.imports.get(importer) ?? [])
      .filter(({ target }) => loading.cycles.get(target) === cycle)
      .flatMap(({ revivedBy }) => revivedBy)
      .flatMap((subject) => {
        const broken = brokenReadIn(cycle);
        return broken ? { subject, obstacle: obstacles.closesCycle(broken) } : [];
      }),
  );
}

/**
 * Where members are put in place, neither an enum's position nor its import matters today. Once it
 * is converted, both do. This rules out each one for which that changes what runs, or when.
 */
export function checkLoadOrder(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  convertible: readonly DeclaredEnum[],
): { findings: Finding[]; cyclicFiles: ReadonlySet<string> } {
  const loading = modelLoading(
    workspace,
    convertible.filter(({ isConst }) => isConst),
  );
  // In a cycle, a converted enum has the values of other files' members written out.
  const writtenOut = new Set(
    convertible
      .flatMap(({ members }) => members)
      .filter(({ node, value }) => value !== undefined && loading.cycles.has(fileNameOf(node)))
      .map(({ node }) => keyOf(node)),
  );
  const earlyUses = enums.flatMap((subject) =>
    findEarlyUses(subject, writtenOut, loading, workspace).map((obstacle) => ({
      subject,
      obstacle,
    })),
  );
  return {
    findings: [...earlyUses, ...findClosedCycles(loading, workspace), ...findSoonerLoads(loading)],
    cyclicFiles: new Set(loading.cycles.keys()),
  };
}
