/** Stops an endless iterator long before it exhausts memory. */
export const MAX_ITEMS = 1e7;

/** The items of an iterable object. A string is none, and neither is one that fails or never ends. */
export function readList(input: unknown): unknown[] | undefined {
  if (typeof input !== 'object') return undefined;
  const items: unknown[] = [];
  try {
    for (const item of input as Iterable<unknown>)
      if (items.push(item) > MAX_ITEMS) return undefined;
  } catch {
    return undefined;
  }
  return items;
}
