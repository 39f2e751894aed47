import { groupBy } from '../group-by.js';
import { memoize } from '../memoize.js';

/** Each module's imports, in the order that they load. */
export type ModuleGraph = ReadonlyMap<string, readonly string[]>;

/** The modules not yet `started` that loading `entry` runs, in the order that their bodies run. */
function evaluate(graph: ModuleGraph, entry: string, started: Set<string>): string[] {
  const order: string[] = [];
  const loading: { module: string; imports: Iterator<string> }[] = [];
  const start = (module: string): void => {
    if (started.has(module)) return;
    started.add(module);
    loading.push({ module, imports: (graph.get(module) ?? []).values() });
  };
  start(entry);
  for (let current = loading.at(-1); current; current = loading.at(-1)) {
    const next = current.imports.next();
    if (next.done) {
      order.push(current.module);
      loading.pop();
    } else {
      start(next.value);
    }
  }
  return order;
}

/** For an entry point, the rank at which each module that it loads runs. */
export const evaluationOrders = (
  graph: ModuleGraph,
): ((entry: string) => ReadonlyMap<string, number>) =>
  memoize((entry) => new Map(evaluate(graph, entry, new Set()).map((name, rank) => [name, rank])));

/** For each module in an import cycle, all the modules in it, by Kosaraju's algorithm. */
export function findCycles(graph: ModuleGraph): Map<string, readonly string[]> {
  const edges = [...graph].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));
  const importers: ModuleGraph = new Map(
    [...groupBy(edges, ({ to }) => to)].map(([to, group]) => [to, group.map(({ from }) => from)]),
  );
  const started = new Set<string>();
  const order = [...graph.keys()].flatMap((module) => evaluate(graph, module, started));

  const cycles = new Map<string, readonly string[]>();
  const assigned = new Set<string>();
  for (const module of order.reverse()) {
    const cycle = evaluate(importers, module, assigned);
    if (cycle.length > 1) for (const member of cycle) cycles.set(member, cycle);
  }
  return cycles;
}
