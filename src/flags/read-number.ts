import type { FlagsOptions } from '../../types/features/flags';
import { missOf, type Owner } from '../core/errors/miss';
import type { Rejection } from '../core/lookup/reader';
import { LOWEST_INT32, NUMBER_BITS, type FlagTable } from './definition';
import { asUnsigned } from './negatives';

export type UnknownBits = FlagsOptions['unknownBits'];

/** Reads a number or a bigint as a mask. `unknownBits` stands in for the option of that name. */
export type ReadNumber = (input: unknown, unknownBits?: UnknownBits) => bigint | Rejection;

/** How far past its declared flags a bigint mask may reach, which bounds the work on one input. */
const SPARE_BITS = 1024;

/** The most bits that a mask may have. */
export const widthOf = ({ usesBigInt, known }: FlagTable): number =>
  usesBigInt ? known.toString(2).length + SPARE_BITS : NUMBER_BITS;

const lowestBitOf = (mask: bigint): number => (mask & -mask).toString(2).length - 1;

export function createNumberReader(table: FlagTable, owner: Owner): ReadNumber {
  const { options, known, negatives, isSigned32 } = table;
  const width = widthOf(table);
  const limit = 1n << BigInt(width);
  const because =
    (reason: string, advice?: string): Rejection =>
    (input) => ({ ...missOf(owner, input, reason), advise: () => (advice ? ` ${advice}` : '') });

  function readBits(bits: bigint, unknownBits: UnknownBits): bigint | Rejection {
    if (bits >= limit) return because(`a mask is exact only up to ${width} bits`);
    const unknown = bits & ~known;
    if (!unknown || unknownBits === 'keep') return bits;
    if (unknownBits === 'drop') return bits & known;
    return because(`bit ${lowestBitOf(unknown)} is no flag`, 'Option unknownBits would accept it.');
  }

  function readNegative(number: bigint, unknownBits: UnknownBits): bigint | Rejection {
    if (negatives.has(number)) return negatives.get(number)!;
    if (isSigned32 && number >= LOWEST_INT32) return readBits(asUnsigned(number), unknownBits);
    return because(
      'a mask is never negative',
      'Combine flags with union and difference, not | and ~.',
    );
  }

  return (input, unknownBits = options.unknownBits) => {
    if (typeof input !== 'bigint' && !Number.isSafeInteger(input)) {
      return because(`expected a whole number${typeof input === 'number' ? ' below 2 ** 53' : ''}`);
    }
    const number = BigInt(input as bigint | number);
    return number < 0n ? readNegative(number, unknownBits) : readBits(number, unknownBits);
  };
}
