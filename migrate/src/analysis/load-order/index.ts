import ts from 'typescript';
import { groupBy } from '../../collections.js';
import type { DeclaredEnum } from '../../model.js';
import type { Workspace } from '../../project/workspace.js';
import { fileNameOf, keyOf } from '../../syntax.js';
import { indexEnums } from '../enum-index.js';
import type { Finding } from '../finding.js';
import { STILL_ERASED_NOTE, withCures } from './cures.js';
import { findClosedCycles, findEarlyUses } from './early-uses.js';
import { modelLoading, type Hazard, type Loading } from './loading.js';
import type { Graph } from './module-order.js';
import { findSoonerLoads } from './sooner.js';

export interface LoadOrder {
  readonly findings: readonly Finding[];
  readonly loading: Loading;
  /** The imports that were found to do no harm. */
  readonly expected: Graph['imports'];
}

/** `A = Other.A` does not load the module of `Other` today. If that could matter, the value is written out. */
function keepErased(enums: readonly DeclaredEnum[], { all, isInert }: Loading): Finding[] {
  const enumOf = indexEnums(enums);
  return [...all.values()]
    .flat()
    .flatMap(({ target, readers = [] }) => readers.filter((each) => each && !isInert(target)))
    .flatMap((reader) => enumOf(reader) ?? [])
    .map((subject) => ({ subject, trait: 'reads no other module', warning: STILL_ERASED_NOTE }));
}

/**
 * Finds each enum whose conversion would change what runs, or when. While the compiler inlines an
 * enum's members, it does not matter where the enum stands or who imports it. After the conversion,
 * both matter. The `mocked` enums are handled here too, because moving them also solves their
 * problem.
 */
export function checkLoadOrder(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  convertible: readonly DeclaredEnum[],
  mocked: readonly Hazard[],
): LoadOrder {
  const loading = modelLoading(workspace, convertible);
  const inCycles = convertible.filter(({ declaration }) =>
    loading.converted.cycles.has(fileNameOf(declaration)),
  );
  const known = inCycles
    .flatMap(({ members }) => members)
    .filter(({ value }) => value !== undefined);
  const writtenOut = new Set(known.map(({ node }) => keyOf(node)));
  const isWrittenOut = (use: ts.Node): boolean =>
    writtenOut.has(keyOf(ts.findAncestor(use, ts.isEnumMember) ?? use));

  // An enum with a hazard either stays native or moves, and in both cases it adds no import. That
  // changes the order in which the other modules load, so the search repeats until it finds no more
  // hazards.
  const hazards = [...mocked];
  const apart = new Set<DeclaredEnum>();
  for (let graph = loading.converted; ; graph = loading.convertedBut(apart)) {
    const scene = { workspace, enums, loading, graph };
    const found = [
      ...enums.flatMap((subject) => findEarlyUses(subject, isWrittenOut, scene)),
      ...findClosedCycles(scene),
      ...findSoonerLoads(scene),
    ];
    hazards.push(...found.filter(({ subject }) => !apart.has(subject)));
    const added = hazards.filter(({ subject, trigger }) => !trigger && !apart.has(subject));
    for (const { subject } of added) apart.add(subject);
    if (added.length > 0) continue;

    const findings = [
      ...keepErased(convertible, loading),
      ...inCycles.map((subject): Finding => ({ subject, trait: 'reads no other module' })),
      ...[...groupBy(hazards, ({ subject }) => subject)].flatMap(([subject, own]) =>
        withCures(subject, own, scene),
      ),
    ];
    return { findings, loading, expected: graph.imports };
  }
}
