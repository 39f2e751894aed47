import { isRejection, orThrow } from '../core/lookup/reader';
import type { Arithmetic } from './arithmetic';
import type { FlagTable } from './definition';
import { createFormatter } from './format';
import type { ReadNumber, UnknownBits } from './read-number';

/** The helpers that take masks. Each checks its arguments as `parse` would check a number. */
export function operationHelpers<Mask extends number | bigint>(
  table: FlagTable,
  { isMask, from, and, or, without }: Arithmetic<Mask>,
  readNumber: ReadNumber,
): object {
  const { unknownBits } = table.options;
  const formatter = createFormatter(table);
  const known = from(table.known);
  const none = from(0n);

  const has = (input: unknown): input is Mask =>
    isMask(input) &&
    (and(input, known) === input || (unknownBits === 'keep' && !isRejection(readNumber(input))));

  /** An argument as a mask. The usual one passes without a trip through bigint. */
  function toMask(input: unknown, policy?: UnknownBits): Mask {
    // `none` takes the place of -0.
    return has(input) ? input || none : from(orThrow(readNumber(input, policy), input));
  }

  // Dropping a bit that is required would let a mask without it pass.
  const toRequired = (flags: unknown): Mask => toMask(flags, unknownBits && 'keep');
  const toMasks = (masks: unknown[]): Mask[] => masks.map((mask) => toMask(mask));
  const union = (...masks: unknown[]): Mask => toMasks(masks).reduce(or, none);

  return {
    has,
    union,
    intersection: (...masks: unknown[]) => (masks.length ? toMasks(masks).reduce(and) : known),
    difference: (mask: unknown, ...flags: unknown[]) => without(toMask(mask), union(...flags)),
    toggle(mask: unknown, flags: unknown) {
      const [left, right] = [toMask(mask), toMask(flags)];
      return without(or(left, right), and(left, right));
    },
    hasAll: (mask: unknown, flags: unknown) => !without(toRequired(flags), toMask(mask)),
    hasAny: (mask: unknown, flags: unknown) => !!and(toMask(mask), toMask(flags)),
    keysOf: (mask: unknown) => formatter.keysOf(BigInt(toMask(mask))),
    format: (mask: unknown) => formatter.format(BigInt(toMask(mask))),
  };
}
