import {
  chooseHandler,
  handlerUnder,
  requireHandler,
  type Handler,
  type Handlers,
} from '../core/api/match';
import { refuse } from '../core/errors/definition-error';
import { show } from '../core/errors/show';
import { isRejection, orThrow } from '../core/lookup/reader';
import type { Variant, VariantReader } from './read-variant';

/** A payload as it would be stored, or `undefined` if it has no JSON. */
function storedFormOf(payload: unknown): string | undefined {
  try {
    return JSON.stringify(payload, (_, part) => (typeof part === 'bigint' ? `${part}` : part));
  } catch {
    return undefined;
  }
}

const differ = (left: Variant, right: Variant): boolean =>
  left.value !== right.value && storedFormOf(left.value) !== storedFormOf(right.value);

/** A schema that doubles a number would double it again in a copy, and the handler could not tell. */
function refuseRepeatedChange(copy: Variant, variant: Variant, { build }: VariantReader): void {
  if (!differ(copy, variant)) return;
  const again = build(variant.tag, variant.value);
  if (isRejection(again) || !differ(variant, again)) return;
  refuse(
    `The schema of ${show(variant.tag)} changes its own output, so match cannot read a proxy or a copy: transform the value before you construct the variant.`,
  );
}

export const matchHelpers = (reader: VariantReader): object => ({
  match(input: unknown, handlers: Handlers, otherwise?: Handler) {
    const original = reader.originalOf(input);
    const result = original ?? reader.read(input);
    if (otherwise && isRejection(result)) return requireHandler(otherwise)(input);
    const variant = orThrow(result, input);
    const handler = handlerUnder(variant.tag, handlers);
    if (!handler) return chooseHandler(variant.tag, handler, otherwise)(input);
    if (!original) refuseRepeatedChange(input as Variant, variant, reader);
    return requireHandler(handler, variant.tag)(variant);
  },
});
