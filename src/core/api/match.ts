import { isRecord } from '../base/kinds';
import type { Row } from '../base/model';
import type { Catalog } from '../definition/catalog';
import { refuse } from '../errors/definition-error';
import { errorOf, type Owner } from '../errors/miss';
import { show } from '../errors/show';
import { createExplainer } from '../lookup/explain';

export type Handler = (input: unknown) => unknown;
export type Handlers = Readonly<Record<string, Handler | undefined>>;

/** A class's methods count. Its `constructor` does not, nor what every object or function inherits. */
const declares = (holder: object, key: string): boolean =>
  holder !== Function.prototype &&
  (Object.hasOwn(holder, key) ||
    (!isRecord(holder) && key !== 'constructor' && declares(Object.getPrototypeOf(holder), key)));

const handlerUnder = (key: string, handlers: Handlers): unknown =>
  handlers && declares(handlers, key) ? handlers[key] : undefined;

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

/** Calls the handler under `key` as a method with the member, or else `otherwise` with the input. */
export function callHandler(
  key: string,
  handlers: Handlers,
  otherwise: unknown,
  input: unknown,
  member = input,
): unknown {
  const handler = handlerUnder(key, handlers);
  return handler || !otherwise
    ? requireHandler(handler, key).call(handlers, member)
    : requireHandler(otherwise)(input);
}

/** The helpers that take a member, and nothing that only stands for one. */
export function memberHelpers(catalog: Catalog, owner: Owner): object {
  const { byValue, duplicates } = catalog;
  // No option applies to these helpers, so their errors propose none.
  const explain = createExplainer(catalog, owner, []);

  function reject(input: unknown): never {
    throw errorOf(explain(input));
  }

  return {
    entryOf: (input: unknown) => byValue.get(input) ?? reject(input),

    match(input: unknown, handlers: Handlers, otherwise?: Handler) {
      const entry = byValue.get(input);
      if (!entry) return requireHandler(otherwise || reject)(input);
      const isHandled = ({ key, value }: Row) => value === input && handlerUnder(key, handlers);
      // Of the member's keys, the first that has a handler leads.
      const twin = duplicates.length && !isHandled(entry) && duplicates.find(isHandled);
      return callHandler((twin || entry).key, handlers, otherwise, input);
    },
  };
}
