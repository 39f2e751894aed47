import ts from 'typescript';
import { groupBy } from '../group-by.js';
import type { NativeEnum } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { keyOf } from '../syntax.js';
import { indexEnums } from './enum-index.js';
import { findImports, type Import } from './import-graph.js';
import { evaluationOrders, findCycles, type ModuleGraph } from './module-order.js';
import { findRuntimeReferences, type RuntimeReference } from './runtime-references.js';

/** For an entry point, the rank at which each module that it loads runs. */
type Orders = (entry: string) => ReadonlyMap<string, number>;

interface Read {
  readonly node: ts.Node;
  readonly declaration: ts.Declaration;
}

/** How a project's modules load today, and how they will once its const enums are objects. */
export interface Loading {
  readonly orderBefore: Orders;
  readonly orderAfter: Orders;
  /** Afterwards. */
  readonly cycles: ReadonlyMap<string, readonly string[]>;
  /** The imports that are erased today, and will be emitted. */
  readonly revivedImports: readonly (Import & { readonly importer: string })[];
  readonly referencesTo: (declaration: ts.Node) => ts.Node[];
  /** The reads, from anywhere, of what a file declares. */
  readonly readsOf: (fileName: string) => readonly Read[];
}

export function runsEarlier(
  order: ReadonlyMap<string, number>,
  reader: string,
  home: string,
): boolean {
  return (order.get(reader) ?? Infinity) < (order.get(home) ?? Infinity);
}

const readsAmong = (references: readonly RuntimeReference[]): Read[] =>
  references
    .filter(({ node }) => !ts.isExportSpecifier(node.parent))
    .flatMap(({ node, target }) =>
      (target.declarations ?? []).map((declaration) => ({ node, declaration })),
    );

export function modelLoading({ files }: Workspace, constEnums: readonly NativeEnum[]): Loading {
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
  const isRevived = ({ revivedBy }: Import): boolean => revivedBy.length > 0;
  const graphOf = (isLoaded: (link: Import) => boolean): ModuleGraph =>
    new Map(
      modules.map(({ importer, imports }) => [
        importer,
        imports.filter(isLoaded).map(({ target }) => target),
      ]),
    );
  const graphAfter = graphOf(() => true);

  const reads = readsAmong(modules.flatMap(({ references }) => references));
  const byDeclaration = groupBy(reads, ({ declaration }) => keyOf(declaration));
  const byHome = groupBy(reads, ({ declaration }) => declaration.getSourceFile().fileName);
  return {
    orderBefore: evaluationOrders(graphOf((link) => !isRevived(link))),
    orderAfter: evaluationOrders(graphAfter),
    cycles: findCycles(graphAfter),
    revivedImports: modules.flatMap(({ importer, imports }) =>
      imports.filter(isRevived).map((link) => ({ ...link, importer })),
    ),
    referencesTo: (declaration) =>
      (byDeclaration.get(keyOf(declaration)) ?? []).map(({ node }) => node),
    readsOf: (fileName) => byHome.get(fileName) ?? [],
  };
}
