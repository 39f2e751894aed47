import { hide } from './base/hide';

type Helpers = Readonly<Record<PropertyKey, unknown>>;

/**
 * Makes `members` the frozen object that users get, with each family's helpers, hidden.
 * A helper takes the place of a member of the same name.
 */
export function seal(members: object, families: readonly object[]): object {
  for (const helpers of families as Helpers[]) {
    for (const name of Object.keys(helpers)) hide(members, name, helpers[name]);
    if (Symbol.iterator in helpers) hide(members, Symbol.iterator, helpers[Symbol.iterator]);
  }
  // V8 turns a hash table into a fast object once it is in use, but only if it is a prototype.
  Object.create(members);
  return Object.freeze(members);
}
