import { groupBy, memoize } from '../../collections.js';
import type { Import } from './import-graph.js';

/** Each module's imports, in the order that they load. */
type Links = ReadonlyMap<string, readonly { readonly target: string }[]>;

/** The modules that an entry point loads, in the order that they run, each with its importer. */
export type Order = ReadonlyMap<string, { readonly rank: number; readonly importer?: string }>;

/** How the modules load when some of the enums are converted. */
export interface Graph {
  readonly imports: ReadonlyMap<string, readonly Import[]>;
  /** For each module in an import cycle, all the modules in it. */
  readonly cycles: ReadonlyMap<string, readonly string[]>;
  readonly orderFrom: (entry: string) => Order;
}

/** Loads a module, and passes over those that are `started`. */
function evaluate(graph: Links, entry: string, started: Set<string>): Order {
  const order = new Map<string, { rank: number; importer?: string }>();
  const loading: { module: string; imports: Iterator<{ target: string }> }[] = [];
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
      start(next.value.target);
    }
  }
  return order;
}

export const runsEarlier = (order: Order, reader: string, home: string): boolean =>
  (order.get(reader)?.rank ?? Infinity) < (order.get(home)?.rank ?? Infinity);

/** Kosaraju's algorithm. */
function findCycles(graph: Links): Graph['cycles'] {
  const reversed = [...graph].flatMap(([importer, links]) =>
    links.map(({ target }) => ({ from: target, target: importer })),
  );
  const importers = groupBy(reversed, ({ from }) => from);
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

export function graphOf(all: Graph['imports'], isEmitted: (link: Import) => boolean): Graph {
  const imports = new Map([...all].map(([importer, links]) => [importer, links.filter(isEmitted)]));
  const orderFrom = memoize((entry: string) => evaluate(imports, entry, new Set()));
  return { imports, cycles: findCycles(imports), orderFrom };
}
