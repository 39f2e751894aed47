import type { Empty } from '../../types/base/literal';
import type { KnownOptions } from '../../types/checks/options';
import type { CheckedFlags, Flags, FlagsOptions } from '../../types/features/flags';
import { parserHelpers } from '../core/api/parsers';
import { standardHelpers } from '../core/api/standard';
import { MESSAGE, readOptions, SWITCH, TEXT, type OptionTypes } from '../core/definition/options';
import { ownerOf } from '../core/errors/miss';
import { isRejection, type Read } from '../core/lookup/reader';
import { seal } from '../core/seal';
import { BIGINTS, NUMBERS, type Arithmetic } from './arithmetic';
import { readFlags, type FlagTable } from './definition';
import { flagsSchema } from './json-schema';
import { operationHelpers } from './operations';
import { createMaskReader } from './read-mask';
import { createNumberReader } from './read-number';

const FLAGS_OPTIONS: OptionTypes<FlagsOptions> = {
  name: TEXT,
  brand: TEXT,
  message: MESSAGE,
  ignoreCase: SWITCH,
  allowDuplicates: SWITCH,
  unknownBits: {
    takes: '"keep" or "drop"',
    accepts: (value) => value === 'keep' || value === 'drop',
  },
};

function buildFlags<Mask extends number | bigint>(
  table: FlagTable,
  arithmetic: Arithmetic<Mask>,
): object {
  const members = Array.from(table.masks, ([key, bits]) => [key, arithmetic.from(bits)] as const);
  const owner = ownerOf(table.options, Object.freeze([...table.masks.keys()]));
  const readNumber = createNumberReader(table, owner);
  const readMask = createMaskReader(table, owner, readNumber);
  const read: Read<Mask> = (input) => {
    const bits = readMask(input);
    return isRejection(bits) ? bits : arithmetic.from(bits);
  };

  return seal(Object.fromEntries(members), [
    { members: Object.freeze(Object.fromEntries(members)) },
    operationHelpers(table, arithmetic, readNumber),
    parserHelpers(read),
    standardHelpers(read, flagsSchema(table), owner.name),
  ]);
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
  // Inferred apart from the other options, which are not yet known when `message` is a lambda.
  AllowDuplicates extends boolean | undefined = false,
>(
  definition: CheckedFlags<Definition, Options, AllowDuplicates>,
  options?: KnownOptions<Options, FlagsOptions & { readonly allowDuplicates?: AllowDuplicates }>,
): Flags<Definition, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function defineFlags(definition: unknown, options?: unknown): object {
  const table = readFlags(definition, readOptions(options, FLAGS_OPTIONS));
  return table.usesBigInt ? buildFlags(table, BIGINTS) : buildFlags(table, NUMBERS);
}
