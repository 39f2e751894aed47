import { groupBy, memoize } from '../../collections.js';

/** Each module's imports, in the order that they load. */
export type ModuleGraph = ReadonlyMap<string, readonly string[]>;

/** The modules that an entry point loads, in the order that they run, each with its importer. */
export type Order = ReadonlyMap<string, { readonly rank: number; readonly importer?: string }>;

/** Loads a module, and passes over those that are `started`. */
function evaluate(graph: ModuleGraph, entry: string, started: Set<string>): Order {
  const order = new Map<string, { rank: number; importer?: string }>();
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
      loading.pop();
      order.set(current.module, { rank: order.size, importer: loading.at(-1)?.module });
    } else {
      start(next.value);
    }
  }
  return order;
}

/** The order for each entry point. */
export const evaluationOrders = (graph: ModuleGraph): ((entry: string) => Order) =>
  memoize((entry) => evaluate(graph, entry, new Set()));

export const runsEarlier = (order: Order, reader: string, home: string): boolean =>
  (order.get(reader)?.rank ?? Infinity) < (order.get(home)?.rank ?? Infinity);

/** For each module in an import cycle, all the modules in it, by Kosaraju's algorithm. */
export function findCycles(graph: ModuleGraph): Map<string, readonly string[]> {
  const edges = [...graph].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));
  const importers: ModuleGraph = new Map(
    [...groupBy(edges, ({ to }) => to)].map(([to, group]) => [to, group.map(({ from }) => from)]),
  );
  const started = new Set<string>();
  const order = [...graph.keys()].flatMap((module) => [...evaluate(graph, module, started).keys()]);

  const cycles = new Map<string, readonly string[]>();
  const assigned = new Set<string>();
  for (const module of order.reverse()) {
    const cycle = [...evaluate(importers, module, assigned).keys()];
    if (cycle.length > 1) for (const member of cycle) cycles.set(member, cycle);
  }
  return cycles;
}
