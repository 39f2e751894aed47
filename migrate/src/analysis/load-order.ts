import { ts } from 'ts-morph';
import { groupBy } from '../group-by.js';
import { memoize } from '../memoize.js';
import type { NativeEnum, Obstacle } from '../model.js';
import * as obstacles from '../obstacles.js';
import type { Workspace } from '../project/workspace.js';
import { contains, isModuleLevel, keyOf } from '../syntax.js';
import { indexEnums } from './enum-index.js';
import { findImports, type Import } from './import-graph.js';
import { evaluationOrders, findCycles, type ModuleGraph } from './module-order.js';
import { findRuntimeReferences } from './runtime-references.js';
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

function runsEarlier(order: ReadonlyMap<string, number>, reader: string, home: string): boolean {
  return (order.get(reader) ?? Infinity) < (order.get(home) ?? Infinity);
}

/**
 * A const enum is inlined, so neither its position nor its import matters today. Once converted,
 * both do. This rules out each one for which that changes what runs, or when.
 * Returns the files that will be in an import cycle.
 */
export function checkLoadOrder(
  workspace: Workspace,
  candidates: readonly NativeEnum[],
): ReadonlySet<string> {
  const enumOf = indexEnums(candidates.filter(({ isConst }) => isConst));
  const modules = [...workspace.files.values()]
    .filter(({ sourceFile }) => !sourceFile.isDeclarationFile)
    .map((file) => {
      const references = findRuntimeReferences(file);
      const imports = findImports(file, references, enumOf);
      return { fileName: file.sourceFile.fileName, references, imports };
    });

  const graphOf = (isLoaded: (link: Import) => boolean): ModuleGraph =>
    new Map(
      modules.map(({ fileName, imports }) => [
        fileName,
        imports.filter(isLoaded).map(({ target }) => target),
      ]),
    );
  const graphAfter = graphOf(() => true);
  const orderBefore = evaluationOrders(graphOf(({ revivedBy }) => revivedBy.length === 0));
  const orderAfter = evaluationOrders(graphAfter);
  const cycles = findCycles(graphAfter);

  const reads = modules
    .flatMap(({ references }) => references)
    .filter(({ node }) => !ts.isExportSpecifier(node.parent))
    .flatMap(({ node, target }) =>
      (target.declarations ?? []).map((declaration) => ({ node, declaration })),
    );
  const readsByDeclaration = groupBy(reads, ({ declaration }) => keyOf(declaration));
  const referencesTo = (declaration: ts.Node): ts.Node[] =>
    (readsByDeclaration.get(keyOf(declaration)) ?? []).map(({ node }) => node);

  function findEarlyUse({ declaration, isConst }: NativeEnum): Obstacle | undefined {
    const home = fileNameOf(declaration);
    const uses = referencesTo(declaration).filter(
      (use) => !contains(declaration, use) && (isConst || toleratesUndefined(use)),
    );
    for (const { statement, use } of traceTriggers(uses, declaration, referencesTo)) {
      const reader = fileNameOf(statement);
      if (reader === home) {
        // A jump to another case skips the definition.
        const isEarly = statement.pos < declaration.pos || ts.isCaseBlock(statement.parent);
        if (isEarly) return obstacles.usedBeforeDefinition(use);
      } else if (cycles.get(reader)?.some((at) => runsEarlier(orderAfter(at), reader, home))) {
        return obstacles.usedInCycle(use);
      }
    }
    return undefined;
  }

  const lateReadsByHome = groupBy(
    reads.filter(({ declaration }) => isDefinedLate(declaration)),
    ({ declaration }) => fileNameOf(declaration),
  );

  /** A read of anything else in a cycle that comes in time today, and would come too early. */
  const findBrokenRead = memoize((cycle: readonly string[]): ts.Node | undefined => {
    for (const home of cycle) {
      const uses = (lateReadsByHome.get(home) ?? []).map(({ node }) => node);
      const definition = workspace.files.get(home)?.sourceFile;
      const triggers = definition ? traceTriggers(uses, definition, referencesTo) : [];
      for (const [reader, [first]] of groupBy(triggers, ({ statement }) => fileNameOf(statement))) {
        const breaks = (entry: string): boolean =>
          runsEarlier(orderAfter(entry), reader, home) &&
          !runsEarlier(orderBefore(entry), reader, home);
        if (cycles.get(reader) === cycle && cycle.some(breaks)) return first?.use;
      }
    }
    return undefined;
  });

  const sideEffectsOfLoading = memoize((entry: string): ts.Statement[] =>
    [...orderAfter(entry).keys()].flatMap((fileName) => {
      const file = workspace.files.get(fileName);
      return (file && sideEffectOf(file.sourceFile)) ?? [];
    }),
  );
  const sideEffectOf = memoize(findSideEffect);

  function checkRevivedImport(importer: string, target: string): Obstacle | undefined {
    const cycle = cycles.get(importer);
    const broken = cycle && cycle === cycles.get(target) && findBrokenRead(cycle);
    if (broken) return obstacles.closesCycle(broken);
    const effect = sideEffectsOfLoading(target).find(
      (statement) => !orderBefore(importer).has(fileNameOf(statement)),
    );
    return effect && obstacles.loadsSideEffect(effect);
  }

  const block = (subject: NativeEnum, found?: Obstacle): void =>
    void (found && subject.obstacles.push(found));
  for (const subject of candidates) block(subject, findEarlyUse(subject));
  for (const { fileName, imports } of modules) {
    for (const { target, revivedBy } of imports) {
      for (const subject of revivedBy) block(subject, checkRevivedImport(fileName, target));
    }
  }
  return new Set(cycles.keys());
}
