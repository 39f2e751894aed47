import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { groupBy } from '../../group-by.js';
import { memoize } from '../../memoize.js';
import type { DeclaredEnum } from '../../model.js';
import type { Workspace } from '../../project/workspace.js';
import { keyOf } from '../../syntax.js';
import { findEffect, type Effect } from './effects.js';
import { createImportFinder, type Import } from './import-graph.js';
import { evaluationOrders, findCycles, type Order } from './module-order.js';
import { findRuntimeReferences, type RuntimeReference } from './runtime-references.js';

/** A reference, with one declaration of what it reads. */
export interface Read extends RuntimeReference {
  readonly declaration: ts.Declaration;
}

/** How the modules load when some of the const enums are objects. */
export interface Graph {
  readonly imports: ReadonlyMap<string, readonly Import[]>;
  /** For each module in an import cycle, all the modules in it. */
  readonly cycles: ReadonlyMap<string, readonly string[]>;
  readonly orderFrom: (entry: string) => Order;
}

/** What a project's modules import, read and do as they load. */
export interface Loading {
  readonly today: Graph;
  /** With every const enum converted. */
  readonly converted: Graph;
  /** With every const enum converted, except these. */
  readonly convertedBut: (kept: ReadonlySet<DeclaredEnum>) => Graph;
  readonly importsOf: (module: string) => readonly Import[];
  readonly effectOf: (module: string) => Effect | undefined;
  /** Whether a module imports nothing and does nothing, so that it cannot matter when it loads. */
  readonly isInert: (module: string) => boolean;
  readonly readsOf: (declaration: ts.Node) => readonly Read[];
  /** The reads, from anywhere, of what a file declares. */
  readonly readsOfFile: (fileName: string) => readonly Read[];
}

function graphOf(all: Graph['imports'], isConverted: (subject: DeclaredEnum) => boolean): Graph {
  const isEmitted = ({ revivedBy }: Import): boolean =>
    revivedBy.length === 0 || revivedBy.some(isConverted);
  const imports = new Map([...all].map(([importer, links]) => [importer, links.filter(isEmitted)]));
  const targets = new Map(
    [...imports].map(([importer, links]) => [importer, links.map(({ target }) => target)]),
  );
  return { imports, cycles: findCycles(targets), orderFrom: evaluationOrders(targets) };
}

/** A package may read its surroundings as it loads. One that is imported for no name is there to act. */
function effectOfPackage(links: readonly Import[]): Effect | undefined {
  const bare = links.find(
    ({ statement }) => ts.isImportDeclaration(statement) && !statement.importClause,
  );
  const link = bare ?? links[0];
  return link && !isBuiltin(link.target) ? { statement: link.statement, acts: !!bare } : undefined;
}

export function modelLoading({ files }: Workspace, constEnums: readonly DeclaredEnum[]): Loading {
  const findImports = createImportFinder(constEnums);
  const modules = [...files]
    .filter(([, { sourceFile }]) => !sourceFile.isDeclarationFile)
    .map(([name, file]) => ({ name, file, references: findRuntimeReferences(file) }));
  const imports = new Map(
    modules.map(({ name, file, references }) => [name, findImports(file, references)]),
  );
  const byTarget = groupBy([...imports.values()].flat(), ({ target }) => target);
  const reads = modules
    .flatMap(({ references }) => references)
    .flatMap((read) =>
      (read.target.declarations ?? []).map((declaration) => ({ ...read, declaration })),
    );
  const byDeclaration = groupBy(reads, ({ declaration }) => keyOf(declaration));
  const byHome = groupBy(reads, ({ declaration }) => declaration.getSourceFile().fileName);
  const effectOf = memoize((module: string) => {
    const file = files.get(module);
    return file
      ? findEffect(file.sourceFile, file.checker)
      : effectOfPackage(byTarget.get(module) ?? []);
  });
  return {
    today: graphOf(imports, () => false),
    converted: graphOf(imports, () => true),
    convertedBut: (kept) => graphOf(imports, (subject) => !kept.has(subject)),
    importsOf: (module) => byTarget.get(module) ?? [],
    effectOf,
    isInert: (module) => !imports.get(module)?.length && !effectOf(module),
    readsOf: (declaration) => byDeclaration.get(keyOf(declaration)) ?? [],
    readsOfFile: (fileName) => byHome.get(fileName) ?? [],
  };
}
