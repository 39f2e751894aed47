import type { FlagsOptions } from '../../types/flags';
import { createExplain, type Explain } from '../core/explain';
import { createLookup, only, type Lookup } from '../core/lookup';
import { isText, type Options } from '../core/model';
import { createFail } from '../core/parse-error';
import { isMiss, type Miss, type Read } from '../core/parsers';
import { show } from '../core/show';
import { NUMBER_BITS, type FlagTable } from './definition';
import { asUnsigned } from './negatives';

export type UnknownBits = FlagsOptions['unknownBits'];

export interface MaskReader {
  /** Reads a number or a bigint alone. `unknownBits` stands in for the option of that name. */
  readonly readNumber: (input: unknown, unknownBits?: UnknownBits) => bigint | Miss;
  /** Also reads text and a list of keys. */
  readonly read: Read<bigint>;
}

const DECIMAL = /^(0|-?[1-9]\d*)$/;

/** How far past its declared flags a bigint mask may reach, which bounds the work on one input. */
const SPARE_BITS = 1024;

export function createMaskReader(table: FlagTable, options: FlagsOptions): MaskReader {
  const { masks, byKey, known, negatives, usesBigInt } = table;
  const keys = Object.freeze([...masks.keys()]);
  const width = usesBigInt ? known.toString(2).length + SPARE_BITS : NUMBER_BITS;
  const limit = 1n << BigInt(width);
  const maxTextLength = keys.join(', ').length + width + SPARE_BITS;
  // Such masks come from 32-bit operators, and any of them may have the sign bit.
  const isSigned32 = !usesBigInt && negatives.size > 0 && known >> 31n === 1n;

  const fail = createFail(options, keys);
  const missFor =
    (cause: string): Miss =>
    (input) =>
      fail(input, `${showMask(input)}; ${cause}.`);
  const showMask = (input: unknown): string =>
    typeof input === 'bigint' && input.toString(16).length < 32 ? `${input}n` : show(input);
  const notAMask = missFor('expected a whole number, keys joined by "|", or a list of keys');

  const lookupWith = ({ ignoreCase }: Options): Lookup => createLookup(byKey, [], { ignoreCase });
  const lookup = lookupWith(options);
  let explain: Explain | undefined;

  function readKey(key: unknown): bigint | Miss {
    const entry = only(lookup(key));
    if (entry) return masks.get(entry.key)!;
    return () =>
      (explain ??= createExplain(keys, [...byKey], lookup, lookupWith, options, fail))(key);
  }

  function readBits(number: bigint, unknownBits: UnknownBits = options.unknownBits): bigint | Miss {
    if (number < 0n) {
      if (negatives.has(number)) return negatives.get(number)!;
      return isSigned32 && number >= -(2 ** 31)
        ? readBits(asUnsigned(number), unknownBits)
        : missFor('a mask is never negative: combine flags with union and difference, not | and ~');
    }
    if (number >= limit) return missFor(`a mask is exact only up to ${width} bits`);
    const unknown = number & ~known;
    if (!unknown || unknownBits === 'keep') return number;
    if (unknownBits === 'drop') return number & known;
    const lowest = (unknown & -unknown).toString(2).length - 1;
    return missFor(`bit ${lowest} is no flag. Option unknownBits would accept it`);
  }

  function readNumber(input: unknown, unknownBits?: UnknownBits): bigint | Miss {
    return typeof input === 'bigint' || Number.isSafeInteger(input)
      ? readBits(BigInt(input as bigint | number), unknownBits)
      : missFor(`expected a whole number${typeof input === 'number' ? ' below 2 ** 53' : ''}`);
  }

  function readAll<Part>(
    parts: Iterable<Part>,
    readPart: (part: Part) => bigint | Miss,
  ): bigint | Miss {
    let mask = 0n;
    for (const part of parts) {
      const bits = readPart(part);
      if (isMiss(bits)) return bits;
      mask |= bits;
    }
    return mask;
  }

  function readText(text: string): bigint | Miss {
    if (text.length > maxTextLength) return missFor('that is too long for these flags');
    const parts = text.split(/[|,]/).map((part) => part.trim());
    // `1,024` is no list of two masks, and `format` writes one number at most.
    if (parts.filter((part) => /^-?\d+$/.test(part)).length > 1) return notAMask;
    return readAll(parts, (part) => (DECIMAL.test(part) ? readBits(BigInt(part)) : readKey(part)));
  }

  function readList(input: unknown): bigint | Miss {
    try {
      // By index, so that a replaced iterator cannot run for ever.
      return Array.isArray(input) ? readAll(Array.prototype.values.call(input), readKey) : notAMask;
    } catch {
      return notAMask;
    }
  }

  return {
    readNumber,
    read: (input) =>
      isText(input)
        ? readText(input)
        : typeof input === 'object'
          ? readList(input)
          : readNumber(input),
  };
}
