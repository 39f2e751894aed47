import { refuse } from './definition-error';

export type Handler = (input: unknown) => unknown;
export type Handlers = Readonly<Record<string, Handler | undefined>>;

/** Only an own property counts, so that a member named `toString` finds no inherited handler. */
export const handlerFor = (key: string, handlers: Handlers, otherwise?: Handler): Handler =>
  (Object.hasOwn(handlers, key) && handlers[key]) || otherwise || refuse('No handler', key);
