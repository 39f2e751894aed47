import ts from 'typescript';
import { groupBy, memoize } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { contains, descendantsOf, fileNameOf, hasFlag, isModuleLevel } from '../../syntax.js';
import type { Hazard, Scene } from './loading.js';
import { runsEarlier } from './module-order.js';
import { traceTriggers } from './trace-triggers.js';

/** Whether loading can start at a module of a cycle. Nobody runs a module that holds only enums. */
function mayBeEntry(module: string, { workspace, loading, graph: { cycles } }: Scene): boolean {
  const statements = workspace.files.get(module)?.sourceFile.statements ?? [];
  return (
    !statements.every((each) => ts.isEnumDeclaration(each) || ts.isImportDeclaration(each)) ||
    loading
      .importsOf(module)
      .some(({ statement }) => cycles.get(fileNameOf(statement)) !== cycles.get(module))
  );
}

function mayRunBefore(statement: ts.Node, definition: ts.Node, scene: Scene): boolean {
  const [reader, home] = [fileNameOf(statement), fileNameOf(definition)];
  const { cycles, orderFrom } = scene.graph;
  if (reader !== home) {
    return !!cycles
      .get(reader)
      ?.some((entry) => runsEarlier(orderFrom(entry), reader, home) && mayBeEntry(entry, scene));
  }
  // A component's plain script runs before its setup script, whichever comes first in the file.
  const scripts = scene.workspace.fileOf(definition).component?.scripts ?? [];
  if (scripts.some(({ end }) => statement.end <= end && end < definition.end)) return false;
  // A jump to another case skips the definition.
  return statement.pos < definition.pos || ts.isCaseBlock(statement.parent);
}

/**
 * The uses that can run before an enum is defined. This matters for an ordinary enum too, because
 * esbuild and others inline its members. `isWrittenOut` picks the uses that will become a literal.
 */
export function findEarlyUses(
  subject: DeclaredEnum,
  isWrittenOut: (use: ts.Node) => boolean,
  scene: Scene,
): Hazard[] {
  const { declaration } = subject;
  const { readsOf, converted } = scene.loading;
  const home = fileNameOf(declaration);
  const uses = readsOf(declaration)
    .map(({ node }) => node)
    .filter((use) => !contains(declaration, use) && !isWrittenOut(use));
  const importsNothing = !converted.imports.get(home)?.length;
  const isEarly = (statement: ts.Node): boolean => mayRunBefore(statement, declaration, scene);
  return traceTriggers(uses, declaration, readsOf, isEarly).map(({ statement, use }) =>
    fileNameOf(statement) === home
      ? { subject, obstacle: obstacles.usedAbove(use), use, trigger: statement }
      : { subject, obstacle: obstacles.usedInCycle(importsNothing)(use) },
  );
}

/** Whether a declaration has no value until its module has run. A function or a const enum has one sooner. */
function isDefinedLate(declaration: ts.Node): boolean {
  if (ts.isVariableDeclaration(declaration)) return isModuleLevel(declaration.parent.parent);
  const isConst = hasFlag(declaration, ts.ModifierFlags.Const);
  const runs = ts.isClassDeclaration(declaration) || ts.isEnumDeclaration(declaration);
  return ts.isExportAssignment(declaration) || (runs && !isConst && isModuleLevel(declaration));
}

/** Finds a read in a cycle that works today, and would come before its definition in the new order. */
function findBrokenRead(cycle: readonly string[], scene: Scene): ts.Node | undefined {
  const { workspace, loading, graph } = scene;
  for (const home of cycle) {
    const definition = workspace.files.get(home)!.sourceFile;
    const reads = descendantsOf(definition).filter(isDefinedLate).flatMap(loading.readsOf);
    const uses = reads.map(({ node }) => node);
    const triggers = traceTriggers(uses, definition, loading.readsOf, () => true);
    for (const [reader, [first]] of groupBy(triggers, ({ statement }) => fileNameOf(statement))) {
      const breaks = (entry: string): boolean =>
        runsEarlier(graph.orderFrom(entry), reader, home) &&
        !runsEarlier(loading.today.orderFrom(entry), reader, home);
      if (graph.cycles.get(reader) === cycle && cycle.some(breaks)) return first?.use;
    }
  }
  return undefined;
}

/** The const enums whose import would close a cycle, in which something else is then read too early. */
export function findClosedCycles(scene: Scene): Hazard[] {
  const { cycles, imports } = scene.graph;
  const brokenReadIn = memoize((cycle: readonly string[]) => findBrokenRead(cycle, scene));
  return [...cycles].flatMap(([importer, cycle]) =>
    (imports.get(importer) ?? [])
      .filter(({ target }) => cycles.get(target) === cycle)
      .flatMap(({ revivedBy }) => revivedBy)
      .flatMap((subject) => {
        const broken = brokenReadIn(cycle);
        return broken ? { subject, obstacle: obstacles.closesCycle(broken.getText())(broken) } : [];
      }),
  );
}
