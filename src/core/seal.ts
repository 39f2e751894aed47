import { hide } from './base/hide';

type Helpers = Readonly<Record<PropertyKey, unknown>>;

/**
 * The frozen object that users get: enumerable members, and each family's helpers, hidden.
 * A helper takes the place of a member of the same name.
 */
export function seal(
  members: Iterable<readonly [string, unknown]>,
  families: readonly object[],
): object {
  // Not a spread or assignments, after which V8 is slower to add helpers or to find them.
  const sealed = Object.fromEntries(members);
  for (const helpers of families as Helpers[]) {
    for (const name of Object.keys(helpers)) hide(sealed, name, helpers[name]);
    if (Symbol.iterator in helpers) hide(sealed, Symbol.iterator, helpers[Symbol.iterator]);
  }
  return Object.freeze(sealed);
}
