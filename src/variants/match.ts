import {
  chooseHandler,
  handlerUnder,
  requireHandler,
  type Handler,
  type Handlers,
} from '../core/api/match';
import { isRejection, orThrow } from '../core/lookup/reader';
import { readCopy } from './read-copy';
import type { VariantReader } from './read-variant';

export const matchHelpers = (reader: VariantReader): object => ({
  match(input: unknown, handlers: Handlers, otherwise?: Handler) {
    const result = reader.has(input) ? input : readCopy(input, reader);
    if (otherwise && isRejection(result)) return requireHandler(otherwise)(input);
    const variant = orThrow(result, input);
    const handler = handlerUnder(variant.tag, handlers);
    if (!handler) return chooseHandler(variant.tag, handler, otherwise)(input);
    return requireHandler(handler, variant.tag)(variant);
  },
});
