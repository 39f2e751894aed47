/** Two payloads have the same content, other content of one shape, or different shapes. */
export type Likeness = 'same' | 'alike' | 'unlike';

type Parts = ReadonlyMap<unknown, unknown>;

/** By the tag, which a store's proxy and its own `Map` or `Set` keep. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const LISTS = ['Array', 'Set', 'Map'];

function partsOf(value: object, kind: string): Parts {
  if (LISTS.includes(kind)) return new Map([...(value as Iterable<unknown>)].entries());
  if (kind === 'Object') return new Map(Object.entries(value));
  return new Map([['content', kind === 'Date' ? Number(value) : String(value)]]);
}

/** Compares two payloads part by part. Lists of any length have one shape. */
export function likenessOf(first: unknown, second: unknown): Likeness {
  let likeness: Likeness = 'same';
  const visited = new Set<unknown>();
  const pairs: [unknown, unknown][] = [[first, second]];
  for (const [left, right] of pairs) {
    if (Object.is(left, right) || visited.has(left)) continue;
    const kind = kindOf(left);
    if (kind !== kindOf(right)) return 'unlike';
    if (typeof left !== 'object') {
      likeness = 'alike';
      continue;
    }
    visited.add(left);
    const [leftParts, rightParts] = [partsOf(left!, kind), partsOf(right!, kind)];
    const shared = [...leftParts.keys()].filter((place) => rightParts.has(place));
    if (shared.length < Math.max(leftParts.size, rightParts.size)) {
      if (!LISTS.includes(kind)) return 'unlike';
      likeness = 'alike';
    }
    for (const place of shared) pairs.push([leftParts.get(place), rightParts.get(place)]);
  }
  return likeness;
}
