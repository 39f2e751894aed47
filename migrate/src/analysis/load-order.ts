import ts from 'typescript';
import { groupBy } from '../group-by.js';
import { memoize } from '../memoize.js';
import { formsOpenTo, type NativeEnum, type Obstacle } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { contains, isModuleLevel } from '../syntax.js';
import { modelLoading, runsEarlier, type Loading } from './loading.js';
import { findSideEffect } from './side-effects.js';
import { traceTriggers } from './trace-triggers.js';

const fileNameOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** Whether it has no value until its module has run, unlike a function or an inlined member. */
function isDefinedLate(declaration: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(declaration)) return isModuleLevel(declaration.parent.parent);
  const isConst = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Const;
  const runs = ts.isClassDeclaration(declaration) || ts.isEnumDeclaration(declaration);
  return ts.isExportAssignment(declaration) || (runs && !isConst && isModuleLevel(declaration));
}

/** A plain enum is a `var`, which is `undefined` at first. Only reading a member of that throws. */
function toleratesUndefined({ parent }: ts.Node): boolean {
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return !isAccess || !!parent.questionDotToken;
}

function findEarlyUses(
  { declaration, isConst }: NativeEnum,
  { referencesTo, cycles, orderAfter }: Loading,
): Obstacle[] {
  const home = fileNameOf(declaration);
  const uses = referencesTo(declaration).filter(
    (use) => !contains(declaration, use) && (isConst || toleratesUndefined(use)),
  );
  return traceTriggers(uses, declaration, referencesTo).flatMap(({ statement, use }) => {
    const reader = fileNameOf(statement);
    if (reader === home) {
      // A jump to another case skips the definition.
      const isEarly = statement.pos < declaration.pos || ts.isCaseBlock(statement.parent);
      return isEarly ? obstacles.usedBeforeDefinition(use) : [];
    }
    const isEarly = cycles
      .get(reader)
      ?.some((entry) => runsEarlier(orderAfter(entry), reader, home));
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

function checkRevivedCycles(loading: Loading, workspace: Workspace): void {
  const brokenReadIn = memoize((cycle: readonly string[]) =>
    findBrokenRead(cycle, loading, workspace),
  );
  for (const { importer, target, revivedBy } of loading.revivedImports) {
    const cycle = loading.cycles.get(importer);
    const broken = cycle && cycle === loading.cycles.get(target) && brokenReadIn(cycle);
    if (broken)
      for (const subject of revivedBy) subject.obstacles.push(obstacles.closesCycle(broken));
  }
}

function checkRevivedEffects(
  { revivedImports, orderBefore, orderAfter }: Loading,
  { files }: Workspace,
): void {
  const sideEffectOf = memoize((fileName: string) => {
    const file = files.get(fileName);
    return file && findSideEffect(file.sourceFile);
  });
  for (const { importer, target, revivedBy } of revivedImports) {
    const newlyLoaded = [...orderAfter(target).keys()].filter(
      (fileName) => !orderBefore(importer).has(fileName),
    );
    const effects = newlyLoaded.flatMap((fileName) => sideEffectOf(fileName) ?? []);
    for (const subject of revivedBy)
      subject.obstacles.push(...effects.map(obstacles.loadsSideEffect));
  }
}

/**
 * A const enum is inlined, so neither its position nor its import matters today. Once converted,
 * both do. This rules out each one for which that changes what runs, or when.
 * Returns the files that will be in an import cycle.
 */
export function checkLoadOrder(
  workspace: Workspace,
  enums: readonly NativeEnum[],
  all: boolean,
): ReadonlySet<string> {
  const converted = enums.filter((subject) =>
    formsOpenTo(subject).some((form) => all || form !== 'object'),
  );
  const loading = modelLoading(
    workspace,
    converted.filter(({ isConst }) => isConst),
  );
  for (const subject of enums) subject.obstacles.push(...findEarlyUses(subject, loading));
  checkRevivedCycles(loading, workspace);
  checkRevivedEffects(loading, workspace);
  return new Set(loading.cycles.keys());
}
