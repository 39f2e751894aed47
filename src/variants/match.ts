import { callHandler, requireHandler, type Handler, type Handlers } from '../core/api/match';
import { refuse } from '../core/errors/definition-error';
import { show } from '../core/errors/show';
import { isRejection, orThrow } from '../core/lookup/reader';
import { likenessOf, type Likeness } from './likeness';
import { Made } from './made';
import type { Variant, VariantReader } from './read-variant';

/**
 * Whether the schema that changed a payload could change the result again. If it refuses the result,
 * it could still change another of that shape, as when it scales a number past its own limit.
 */
function couldChangeAgain(
  { tag, value }: Variant,
  change: Likeness,
  maker: VariantReader,
): boolean {
  const again = maker.build(tag, value);
  return isRejection(again) ? change === 'alike' : likenessOf(value, again.value) !== 'same';
}

/** Refuses a copy whose payload, or that of a variant within it, may now be transformed twice. */
function checkTransformedOnce(copy: unknown, parsed: Variant): void {
  const changes = new Map<unknown, Likeness>();
  try {
    likenessOf(copy, parsed, changes);
  } catch {
    changes.set(parsed, 'unlike');
  }
  for (const [part, change] of changes as Map<Variant, Likeness>) {
    const maker = change !== 'same' && Made.makerOf(part);
    if (maker && couldChangeAgain(part, change, maker)) {
      refuse(
        `The schema of ${show(part.tag)} does not take its own output unchanged, so match cannot read a proxy or a copy: transform the value before you construct the variant.`,
      );
    }
  }
}

export const matchHelpers = ({ has, holding, read }: VariantReader): object => ({
  match(input: unknown, handlers: Handlers, otherwise?: Handler) {
    const known = has(input) ? input : holding(input);
    const result = known ?? read(input);
    if (otherwise && isRejection(result)) return requireHandler(otherwise)(input);
    const variant = orThrow(result, input);
    if (!known) checkTransformedOnce(input, variant);
    return callHandler(variant.tag, handlers, otherwise, input, variant);
  },
});
