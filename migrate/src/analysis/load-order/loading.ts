import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { groupBy } from '../../group-by.js';
import { memoize } from '../../memoize.js';
import type { DeclaredEnum } from '../../model.js';
import type { Workspace } from '../../project/workspace.js';
import { keyOf } from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import { findEffect, type Effect } from './effects.js';
import { findImports, type Import } from './import-graph.js';
import { evaluationOrders, findCycles, type ModuleGraph, type Order } from './module-order.js';
import { findRuntimeReferences, type RuntimeReference } from './runtime-references.js';

interface Read {
  readonly node: ts.Node;
  readonly declaration: ts.Declaration;
}

/** How a project's modules load today, and how they will once its const enums are objects. */
export interface Loading {
  readonly orderBefore: (entry: string) => Order;
  readonly orderAfter: (entry: string) => Order;
  /** Afterwards. */
  readonly cycles: ReadonlyMap<string, readonly string[]>;
  /** Each module's, with those that are erased today and will be emitted. */
  readonly imports: ReadonlyMap<string, readonly Import[]>;
  /** The modules that nothing imports, and those that have an import to revive. */
  readonly entries: readonly string[];
  /** Whether loading can start at a module of a cycle. */
  readonly mayBeEntry: (module: string) => boolean;
  readonly effectOf: (module: string) => Effect | undefined;
  readonly referencesTo: (declaration: ts.Node) => ts.Node[];
  /** The reads, from anywhere, of what a file declares. */
  readonly readsOf: (fileName: string) => readonly Read[];
}

/** The imports that are emitted once the const enums that `isLive` picks are objects. */
export const liveImports = (
  imports: Loading['imports'],
  isLive: (subject: DeclaredEnum) => boolean,
): Loading['imports'] =>
  new Map(
    [...imports].map(([importer, links]) => [
      importer,
      links.filter(({ revivedBy }) => revivedBy.length === 0 || revivedBy.some(isLive)),
    ]),
  );

export const graphOf = (imports: Loading['imports']): ModuleGraph =>
  new Map([...imports].map(([importer, links]) => [importer, links.map(({ target }) => target)]));

/** A package may read its surroundings as it loads. One that is imported for no name is there to act. */
function effectOfPackage(links: readonly Import[]): Effect | undefined {
  const bare = links.find(
    ({ statement }) => ts.isImportDeclaration(statement) && !statement.importClause,
  );
  const link = bare ?? links[0];
  return link && !isBuiltin(link.target) ? { statement: link.statement, acts: !!bare } : undefined;
}

const isEnumOrImport = (node: ts.Node): boolean =>
  ts.isEnumDeclaration(node) || ts.isImportDeclaration(node);

const readsAmong = (references: readonly RuntimeReference[]): Read[] =>
  references
    .filter(({ node }) => !ts.isExportSpecifier(node.parent))
    .flatMap(({ node, target }) =>
      (target.declarations ?? []).map((declaration) => ({ node, declaration })),
    );

export function modelLoading({ files }: Workspace, constEnums: readonly DeclaredEnum[]): Loading {
  const enumOf = indexEnums(constEnums);
  const modules = [...files.values()]
    .filter(({ sourceFile }) => !sourceFile.isDeclarationFile)
    .map((file) => {
      const references = findRuntimeReferences(file);
      return {
        importer: file.sourceFile.fileName,
        references,
        imports: findImports(file, references, enumOf),
      };
    });
  const imports = new Map(modules.map((module) => [module.importer, module.imports]));
  const byTarget = groupBy([...imports.values()].flat(), ({ target }) => target);
  const cycles = findCycles(graphOf(imports));
  const isRevived = ({ revivedBy }: Import): boolean => revivedBy.length > 0;
  const entries = modules
    .filter((module) => !byTarget.has(module.importer) || module.imports.some(isRevived))
    .map(({ importer }) => importer);

  const reads = readsAmong(modules.flatMap(({ references }) => references));
  const byDeclaration = groupBy(reads, ({ declaration }) => keyOf(declaration));
  const byHome = groupBy(reads, ({ declaration }) => declaration.getSourceFile().fileName);
  return {
    orderBefore: evaluationOrders(graphOf(liveImports(imports, () => false))),
    orderAfter: evaluationOrders(graphOf(imports)),
    cycles,
    // Nobody runs a module of enums alone.
    mayBeEntry: (module) =>
      !files.get(module)?.sourceFile.statements.every(isEnumOrImport) ||
      (byTarget.get(module) ?? []).some(
        ({ statement }) => cycles.get(statement.getSourceFile().fileName) !== cycles.get(module),
      ),
    imports,
    entries: constEnums.length > 0 ? entries : [],
    effectOf: memoize((module) => {
      const file = files.get(module);
      return file
        ? findEffect(file.sourceFile, file.checker)
        : effectOfPackage(byTarget.get(module) ?? []);
    }),
    referencesTo: (declaration) =>
      (byDeclaration.get(keyOf(declaration)) ?? []).map(({ node }) => node),
    readsOf: (fileName) => byHome.get(fileName) ?? [],
  };
}
