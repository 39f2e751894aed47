import type { Entry } from '../base/model';
import type { Catalog } from '../definition/catalog';
import { refuse } from '../errors/definition-error';
import { errorOf, type Owner } from '../errors/miss';
import { show } from '../errors/show';
import { createExplainer } from '../lookup/explain';

export type Handler = (input: unknown) => unknown;
export type Handlers = Readonly<Record<string, Handler | undefined>>;

/** Only an own property counts, so that a member named `toString` finds no inherited handler. */
export const handlerUnder = (key: string, handlers: Handlers): Handler | undefined =>
  (handlers && Object.hasOwn(handlers, key) && handlers[key]) || undefined;

export function refuseUnhandled(key: string): never {
  refuse(`There is no handler for ${show(key)}: add one, or pass otherwise.`);
}

/** The helpers that take a member, and nothing that only stands for one. */
export function memberHelpers(catalog: Catalog, owner: Owner): object {
  const { byValue, duplicates } = catalog;
  // No option applies to these helpers, so their errors propose none.
  const explain = createExplainer(catalog, owner, []);

  function reject(input: unknown): never {
    throw errorOf(explain(input));
  }

  /** The handler under the first of the member's keys that has one. */
  function handlerOf({ key, value }: Entry, handlers: Handlers): Handler | undefined {
    const handler = handlerUnder(key, handlers);
    if (handler) return handler;
    const twin = duplicates.find(
      (each) => each.value === value && handlerUnder(each.key, handlers),
    );
    return twin && handlers[twin.key];
  }

  return {
    entryOf: (input: unknown) => byValue.get(input) ?? reject(input),

    match(input: unknown, handlers: Handlers, otherwise?: Handler) {
      const entry = byValue.get(input);
      if (!entry) return (otherwise || reject)(input);
      return (handlerOf(entry, handlers) || otherwise || refuseUnhandled(entry.key))(input);
    },
  };
}
