import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Finding } from '../finding.js';
import type { Effect } from './effects.js';
import { graphOf, liveImports, type Loading } from './loading.js';
import { evaluationOrders, type Order } from './module-order.js';

/** A module with an effect that was not loaded at all, or two that change places where one of them acts. */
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
  // Of the modules that now run later, the one that ran first: among all, and among those that act.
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
function reviversOf(module: string, after: Order, imports: Loading['imports']): DeclaredEnum[] {
  const revivers: DeclaredEnum[] = [];
  for (let target = module; ;) {
    const importer = after.get(target)?.importer;
    if (importer === undefined) return revivers;
    revivers.push(...imports.get(importer)!.find((link) => link.target === target)!.revivedBy);
    target = importer;
  }
}

/** Rules out each const enum whose import, erased today, would change what runs or in which order. */
export function findSoonerLoads(loading: Loading, left = new Set<DeclaredEnum>()): Finding[] {
  const isLive = (subject: DeclaredEnum): boolean => !left.has(subject);
  const live = liveImports(loading.imports, isLive);
  const orderAfter = evaluationOrders(graphOf(live));
  const findings = loading.entries.flatMap((entry) =>
    changesBetween(loading.orderBefore(entry), orderAfter(entry), loading).flatMap(
      ({ effect, modules }) =>
        modules
          .flatMap((module) => reviversOf(module, orderAfter(entry), live))
          .filter(isLive)
          .map((subject) => ({ subject, obstacle: obstacles.loadsSideEffect(effect.statement) })),
    ),
  );
  if (findings.length === 0) return [];
  // Without those imports, another may be the one that loads the module.
  const stillLeft = new Set([...left, ...findings.map(({ subject }) => subject)]);
  return [...findings, ...findSoonerLoads(loading, stillLeft)];
}
