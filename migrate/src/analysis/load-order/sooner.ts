import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Hazard, Scene } from './loading.js';
import type { Graph, Order } from './module-order.js';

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

/**
 * Finds the changes that a program with this entry could notice. Either a module with an effect is
 * newly loaded, or two modules swap places and one of them changes state.
 */
function findChanges(entry: string, { loading, graph }: Scene): Hazard[] {
  const [before, after] = [loading.today.orderFrom(entry), graph.orderFrom(entry)];
  const rankBefore = (module: string | undefined): number =>
    before.get(module ?? '')?.rank ?? Infinity;
  const earlier = (first: string | undefined, second: string): string | undefined =>
    rankBefore(first) <= rankBefore(second) ? first : second;
  const hazards: Hazard[] = [];
  // Go backwards through the new order, and track two of the modules passed so far. One is the
  // module that used to run first. The other is the first to run among those that change something.
  let first: string | undefined;
  let firstActing: string | undefined;
  for (const module of [...after.keys()].reverse()) {
    const effect = loading.effectOf(module);
    if (!effect) continue;
    const overtaken = effect.acts ? first : firstActing;
    const isSwapped = overtaken && rankBefore(overtaken) < rankBefore(module);
    const changed = !before.has(module) ? [module] : isSwapped ? [module, overtaken] : [];
    for (const subject of changed.flatMap((each) => reviversOf(each, after, graph.imports)))
      hazards.push({ subject, obstacle: obstacles.loadsSideEffect(effect.statement) });
    first = earlier(first, module);
    if (effect.acts) firstActing = earlier(firstActing, module);
  }
  return hazards;
}

/** The const enums whose import, which is erased today, would change what runs or in which order. */
export function findSoonerLoads(scene: Scene): Hazard[] {
  const { imports } = scene.graph;
  const revivers = [...imports].filter(([, links]) => links.some(({ revivedBy }) => revivedBy[0]));
  if (revivers.length === 0) return [];
  const roots = [...imports.keys()].filter((name) => scene.loading.importsOf(name).length === 0);
  const entries = new Set([...roots, ...revivers.map(([module]) => module)]);
  return [...entries].flatMap((entry) => findChanges(entry, scene));
}
