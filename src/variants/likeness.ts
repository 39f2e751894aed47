import { isObject } from '../core/base/kinds';

/** Two payloads have the same content, other content of one shape, or different shapes. */
export type Likeness = 'same' | 'alike' | 'unlike';

/** By the tag, which a store's proxy and its own `Map` or `Set` keep. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const LISTS = ['Array', 'Set', 'Map'];

function partsOf(value: unknown, kind: string): ReadonlyMap<unknown, unknown> {
  if (LISTS.includes(kind)) return new Map([...(value as Iterable<unknown>)].entries());
  if (kind === 'Object') return new Map(Object.entries(value as object));
  return new Map([['content', kind === 'Date' ? Number(value) : String(value)]]);
}

/**
 * Compares what a schema was given with what it made, part by part. Lists of any length have one
 * shape. `seen` gets the answer for each object within `made`.
 */
export function likenessOf(
  given: unknown,
  made: unknown,
  seen = new Map<unknown, Likeness>(),
): Likeness {
  if (Object.is(given, made)) return 'same';
  const kind = kindOf(made);
  if (kind !== kindOf(given)) return 'unlike';
  if (typeof made !== 'object') return 'alike';
  if (seen.has(made)) return seen.get(made)!;
  // For an object that holds itself.
  seen.set(made, 'same');

  const [givenParts, madeParts] = [partsOf(given, kind), partsOf(made, kind)];
  const uneven = LISTS.includes(kind) ? 'alike' : 'unlike';
  let likeness: Likeness = givenParts.size === madeParts.size ? 'same' : uneven;
  for (const [place, part] of madeParts) {
    const ofPart = givenParts.has(place) ? likenessOf(givenParts.get(place), part, seen) : uneven;
    if (likeness === 'same' || ofPart === 'unlike') likeness = ofPart;
  }
  seen.set(made, likeness);
  return likeness;
}

/**
 * Whether a schema only copied its input and perhaps added defaults, as most do. It runs at each
 * parse, so it builds nothing and looks only a few levels deep. In doubt it says no.
 */
export function isPlainCopy(given: unknown, made: unknown, levels = 4): boolean {
  if (given === made) return true;
  if (!levels || !isObject(given) || !isObject(made)) return false;
  try {
    if (Array.isArray(given)) {
      return (
        Array.isArray(made) && given.every((item, at) => isPlainCopy(item, made[at], levels - 1))
      );
    }
    for (const name in given) {
      if (!isPlainCopy(given[name as never], made[name as never], levels - 1)) return false;
    }
    return given.constructor === Object && made.constructor === Object;
  } catch {
    return false;
  }
}
