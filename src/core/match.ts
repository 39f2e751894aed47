import { refuse } from './definition-error';
import type { Options } from './model';
import { show } from './show';

export type Handler = (input: unknown) => unknown;
export type Match = (
  input: unknown,
  handlers: Readonly<Record<string, Handler | undefined>>,
  otherwise?: Handler,
) => unknown;

/** `keyOf` gives a member's key, and `reject` throws for what has none. */
export const createMatch =
  (
    keyOf: (input: unknown) => string | undefined,
    reject: (input: unknown) => never,
    options: Options,
  ): Match =>
  (input, handlers, otherwise) => {
    const key = keyOf(input);
    const handler =
      (key !== undefined && Object.hasOwn(handlers, key) && handlers[key]) || otherwise;
    if (handler) return handler(input);
    return key === undefined ? reject(input) : refuse(options, `no handler for ${show(key)}`);
  };
