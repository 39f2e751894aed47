import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { groupBy, memoize } from '../../collections.js';
import type { DeclaredEnum, Obstacle } from '../../model.js';
import type { Workspace } from '../../project/workspace.js';
import { keyOf } from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import { findEffect, type Effect } from './effects.js';
import { createImportFinder, type Import } from './import-graph.js';
import { graphOf, type Graph } from './module-order.js';
import { findRuntimeReferences, type RuntimeReference } from './runtime-references.js';

/** What a project's modules import, read and do as they load. */
export interface Loading {
  /** Every import that is emitted today, or that could be afterwards. */
  readonly all: Graph['imports'];
  readonly today: Graph;
  /** With every enum converted. */
  readonly converted: Graph;
  /** With every enum converted, except these. */
  readonly convertedBut: (kept: ReadonlySet<DeclaredEnum>) => Graph;
  readonly importsOf: (module: string) => readonly Import[];
  readonly effectOf: (module: string) => Effect | undefined;
  /** Whether a module imports nothing and does nothing, so that it cannot matter when it loads. */
  readonly isInert: (module: string) => boolean;
  readonly readsOf: (declaration: ts.Node) => readonly RuntimeReference[];
}

/** The project, with the imports that it will have. */
export interface Scene {
  readonly workspace: Workspace;
  readonly enums: readonly DeclaredEnum[];
  readonly loading: Loading;
  readonly graph: Graph;
}

/** A place that works today only because the compiler inlines an enum's members. */
export interface Hazard {
  readonly subject: DeclaredEnum;
  readonly obstacle: Obstacle;
  /** If the cause lies in the enum's own file: a statement that runs too early, and the use that it reaches. */
  readonly trigger?: ts.Node;
  readonly use?: ts.Node;
}

/**
 * We assume that any package reads global state as it loads. If it has a bare import, as in
 * `import 'x'`, we assume that it also changes that state.
 */
function effectOfPackage(links: readonly Import[]): Effect | undefined {
  const bare = links.find(
    ({ statement }) => ts.isImportDeclaration(statement) && !statement.importClause,
  );
  const link = bare ?? links[0];
  return link && !isBuiltin(link.target) ? { statement: link.statement, acts: !!bare } : undefined;
}

export function modelLoading({ files }: Workspace, enums: readonly DeclaredEnum[]): Loading {
  const findImports = createImportFinder(enums);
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
  const effectOf = memoize((module: string) => {
    const file = files.get(module);
    return file
      ? findEffect(file.sourceFile, file.checker)
      : effectOfPackage(byTarget.get(module) ?? []);
  });
  const isInert = (module: string): boolean => !imports.get(module)?.length && !effectOf(module);
  const enumOf = indexEnums(enums);
  // If only converted enums read through an import, `keepErased` writes their values out.
  const staysErased = ({ target, readers = [] }: Import): boolean =>
    readers.length > 0 && readers.every(enumOf) && !isInert(target);
  const convertedBut: Loading['convertedBut'] = (kept) =>
    graphOf(
      imports,
      (link) =>
        !link.readers || (!staysErased(link) && link.revivedBy.some((each) => !kept.has(each))),
    );
  return {
    all: imports,
    today: graphOf(imports, ({ readers }) => !readers),
    converted: convertedBut(new Set()),
    convertedBut,
    importsOf: (module) => byTarget.get(module) ?? [],
    effectOf,
    isInert,
    readsOf: (declaration) => byDeclaration.get(keyOf(declaration)) ?? [],
  };
}
