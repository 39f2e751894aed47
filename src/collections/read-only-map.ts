import { hide } from '../core/base/hide';

const READING_METHODS = ['has', 'keys', 'values', 'entries', 'forEach'] as const;

/**
 * A `Map` to test runners and serialisers, which then compare and copy its pairs and pass over its
 * own functions. It does not inherit from `Map`, so it has no method that writes, and a store holds it
 * as it is: Immer would ask for a plugin, and MobX would swap it for a map of its own.
 */
export function readOnlyMap(pairs: Iterable<readonly [unknown, unknown]>): object {
  const map = new Map(pairs);
  for (const name of READING_METHODS) hide(map, name, map[name].bind(map));
  hide(map, 'size', map.size);
  hide(map, 'constructor', Map);
  hide(map, Symbol.toStringTag, 'Map');
  return Object.setPrototypeOf(map, Object.prototype);
}
