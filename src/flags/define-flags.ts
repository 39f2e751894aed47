import type { CheckedFlags, Flags, FlagsOptions } from '../../types/flags';
import type { Empty } from '../../types/literal';
import type { KnownOptions } from '../../types/options-check';
import { refuse } from '../core/definition-error';
import { hide } from '../core/hide';
import type { JsonSchema } from '../core/json-schema';
import { nameOf } from '../core/model';
import { checkOptions } from '../core/options';
import { createParsers, isMiss, type Read } from '../core/parsers';
import { BIGINTS, NUMBERS, type Arithmetic } from './arithmetic';
import { readFlags, type FlagTable } from './definition';
import { createFormatter } from './format';
import { createMaskReader, type UnknownBits } from './read-mask';

function buildFlags<Mask extends number | bigint>(
  table: FlagTable,
  options: FlagsOptions,
  { isMask, from, and, or, without }: Arithmetic<Mask>,
): object {
  const reader = createMaskReader(table, options);
  const formatter = createFormatter(table);
  const members = [...table.masks].map(([key, bits]) => [key, from(bits)] as const);
  const known = from(table.known);
  const none = from(0n);

  const has = (input: unknown): input is Mask =>
    isMask(input) &&
    (and(input, known) === input ||
      (options.unknownBits === 'keep' && !isMiss(reader.readNumber(input))));

  const read: Read<Mask> = (input) => {
    const bits = reader.read(input);
    return isMiss(bits) ? bits : from(bits);
  };

  /** An argument as a mask. The usual one passes without a trip through bigint. */
  function checked(input: unknown, unknownBits?: UnknownBits): Mask {
    if (has(input)) return input || none;
    const bits = reader.readNumber(input, unknownBits);
    if (isMiss(bits)) throw bits(input);
    return from(bits);
  }

  // Dropping a bit that is required would let a mask without it pass.
  const required = (flags: unknown): Mask => checked(flags, options.unknownBits && 'keep');
  const checkedAll = (masks: unknown[]): Mask[] => masks.map((mask) => checked(mask));
  const union = (...masks: unknown[]): Mask => checkedAll(masks).reduce(or, none);

  const maximum = options.unknownBits === 'keep' ? Number.MAX_SAFE_INTEGER : known;
  const inputSchema = (): JsonSchema => ({
    anyOf: [{ type: 'integer' }, { type: 'string' }, { type: 'array', items: { type: 'string' } }],
  });
  const outputSchema = (): JsonSchema =>
    table.usesBigInt
      ? refuse('JSON has no bigint, so these flags have no output schema', members[0]?.[0])
      : { type: 'integer', minimum: 0, maximum };

  return Object.freeze(
    hide(Object.fromEntries(members), {
      members: Object.freeze(Object.fromEntries(members)),
      has,
      union,
      intersection: (...masks: unknown[]) => (masks.length ? checkedAll(masks).reduce(and) : known),
      difference: (mask: unknown, ...flags: unknown[]) => without(checked(mask), union(...flags)),
      toggle(mask: unknown, flags: unknown) {
        const [left, right] = [checked(mask), checked(flags)];
        return without(or(left, right), and(left, right));
      },
      hasAll: (mask: unknown, flags: unknown) => !without(required(flags), checked(mask)),
      hasAny: (mask: unknown, flags: unknown) => !!and(checked(mask), checked(flags)),
      keysOf: (mask: unknown) => formatter.keysOf(BigInt(checked(mask))),
      format: (mask: unknown) => formatter.format(BigInt(checked(mask))),
      ...createParsers(read, inputSchema, outputSchema, nameOf(options)),
    }),
  );
}

/**
 * Defines bit flags from a list (1, 2, 4, …), a record of numbers or bigints, or a native enum.
 * @example
 * const Mode = defineFlags(['Read', 'Write', 'Run']);
 * Mode.format(Mode.union(Mode.Read, Mode.Run)); // => 'Read|Run'
 */
export function defineFlags<
  const Definition extends object,
  const Options extends FlagsOptions = Empty,
>(
  definition: CheckedFlags<Definition, Options>,
  options?: KnownOptions<Options, FlagsOptions>,
): Flags<Definition, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function defineFlags(definition: unknown, given?: unknown): object {
  const options: FlagsOptions = { ...(given as FlagsOptions) };
  checkOptions(options, ['name', 'brand', 'ignoreCase', 'allowDuplicates', 'unknownBits']);
  if (![undefined, 'keep', 'drop'].includes(options.unknownBits)) {
    refuse('Option unknownBits is not "keep" or "drop"', options.unknownBits);
  }
  const table = readFlags(definition, options);
  return table.usesBigInt
    ? buildFlags(table, options, BIGINTS)
    : buildFlags(table, options, NUMBERS);
}
