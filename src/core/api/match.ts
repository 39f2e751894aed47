import type { Entry } from '../base/model';
import type { Catalog } from '../definition/catalog';
import { refuse } from '../errors/definition-error';
import { errorOf, type Owner } from '../errors/miss';
import { show } from '../errors/show';
import { createExplainer } from '../lookup/explain';

export type Handler = (input: unknown) => unknown;
export type Handlers = Readonly<Record<string, Handler | undefined>>;

/** Only an own property counts, so that a member named `toString` finds no inherited handler. */
export const handlerUnder = (key: string, handlers: Handlers): unknown =>
  handlers && Object.hasOwn(handlers, key) ? handlers[key] : undefined;

/** The handler, if it is one. `key` is where it stood, and is not given for `otherwise`. */
export function requireHandler(handler: unknown, key?: string): Handler {
  if (typeof handler === 'function') return handler as Handler;
  const place = key === undefined ? 'otherwise' : show(key);
  refuse(
    handler === undefined
      ? `There is no handler for ${place}: add one by its key, or pass otherwise.`
      : `The handler for ${place} must be a function, but got ${show(handler)}: write () => before it.`,
  );
}

/** A member's own handler, or else `otherwise`. */
export const chooseHandler = (key: string, own: unknown, otherwise: unknown): Handler =>
  own || !otherwise ? requireHandler(own, key) : requireHandler(otherwise);

/** The helpers that take a member, and nothing that only stands for one. */
export function memberHelpers(catalog: Catalog, owner: Owner): object {
  const { byValue, duplicates } = catalog;
  // No option applies to these helpers, so their errors propose none.
  const explain = createExplainer(catalog, owner, []);

  function reject(input: unknown): never {
    throw errorOf(explain(input));
  }

  /** The handler under the first of the member's keys that has one. */
  function handlerOf({ key, value }: Entry, handlers: Handlers): unknown {
    const handler = handlerUnder(key, handlers);
    if (handler) return handler;
    const twin = duplicates.find(
      (each) => each.value === value && handlerUnder(each.key, handlers),
    );
    return twin ? handlers[twin.key] : handler;
  }

  return {
    entryOf: (input: unknown) => byValue.get(input) ?? reject(input),

    match(input: unknown, handlers: Handlers, otherwise?: Handler) {
      const entry = byValue.get(input);
      if (!entry) return requireHandler(otherwise || reject)(input);
      return chooseHandler(entry.key, handlerOf(entry, handlers), otherwise)(input);
    },
  };
}
