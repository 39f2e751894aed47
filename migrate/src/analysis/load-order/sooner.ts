import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Effect } from './effects.js';
import type { Graph, Hazard, Loading, Scene } from './loading.js';
import type { Order } from './module-order.js';

/**
 * A change that a program could notice. Either a module with an effect is newly loaded, or two
 * modules swap places and one of them changes state.
 */
interface Change {
  readonly effect: Effect;
  readonly modules: readonly string[];
}

function changesBetween(before: Order, after: Order, { effectOf }: Loading): Change[] {
  const rankBefore = (module: string | undefined): number =>
    before.get(module ?? '')?.rank ?? Infinity;
  const earlier = (first: string | undefined, second: string): string | undefined =>
    rankBefore(first) <= rankBefore(second) ? first : second;
  const changes: Change[] = [];
  // Go backwards through the new order, and track two of the modules passed so far. One is the
  // module that used to run first. The other is the first to run among those that change something.
  let first: string | undefined;
  let firstActing: string | undefined;
  for (const module of [...after.keys()].reverse()) {
    const effect = effectOf(module);
    if (!effect) continue;
    const overtaken = effect.acts ? first : firstActing;
    if (!before.has(module)) {
      changes.push({ effect, modules: [module] });
    } else if (overtaken && rankBefore(overtaken) < rankBefore(module)) {
      changes.push({ effect, modules: [module, overtaken] });
    }
    first = earlier(first, module);
    if (effect.acts) firstActing = earlier(firstActing, module);
  }
  return changes;
}

/** The const enums whose imports lie on the way from the entry to a module. */
function reviversOf(module: string, after: Order, imports: Graph['imports']): DeclaredEnum[] {
  const revivers: DeclaredEnum[] = [];
  for (let target = module; ;) {
    const importer = after.get(target)?.importer;
    if (importer === undefined) return revivers;
    revivers.push(...imports.get(importer)!.find((link) => link.target === target)!.revivedBy);
    target = importer;
  }
}

/** The const enums whose import, which is erased today, would change what runs or in which order. */
export function findSoonerLoads({ loading, graph: { imports, orderFrom } }: Scene): Hazard[] {
  const revivers = [...imports].filter(([, links]) => links.some(({ revivedBy }) => revivedBy[0]));
  if (revivers.length === 0) return [];
  const roots = [...imports.keys()].filter((module) => loading.importsOf(module).length === 0);
  return [...new Set([...roots, ...revivers.map(([module]) => module)])].flatMap((entry) =>
    changesBetween(loading.today.orderFrom(entry), orderFrom(entry), loading).flatMap(
      ({ effect, modules }) =>
        modules
          .flatMap((module) => reviversOf(module, orderFrom(entry), imports))
          .map((subject) => ({ subject, obstacle: obstacles.loadsSideEffect(effect.statement) })),
    ),
  );
}
