import { isText } from '../core/base/kinds';
import { missOf, type Owner } from '../core/errors/miss';
import { createExplainer } from '../core/lookup/explain';
import { isRejection, type Read, type Rejection } from '../core/lookup/reader';
import { createResolver } from '../core/lookup/resolver';
import type { FlagTable } from './definition';
import { widthOf, type ReadNumber } from './read-number';

const DIGITS = /^-?\d+$/;
const DECIMAL = /^(0|-?[1-9]\d*)$/;

/** How much longer a text may be than every key and the widest number, for spaces and repeats. */
const SPARE_CHARACTERS = 1024;

/** The union of the parts' masks, or the first rejection. */
function readParts<Part>(
  parts: Iterable<Part>,
  readPart: (part: Part) => bigint | Rejection,
): bigint | Rejection {
  let mask = 0n;
  for (const part of parts) {
    const bits = readPart(part);
    if (isRejection(bits)) return bits;
    mask |= bits;
  }
  return mask;
}

function createKeyReader({ catalog, masks, options }: FlagTable, owner: Owner): Read<bigint> {
  const resolve = createResolver({ own: catalog.byKey }, options);
  const explain = createExplainer(catalog, owner, ['ignoreCase']);
  return (key) => {
    const entry = resolve(key);
    // The miss is about this key, and not about the whole input.
    return entry ? masks.get(entry.key)! : () => explain(key);
  };
}

/** Reads a mask in any of its forms: a number, text, or a list of keys. */
export function createMaskReader(
  table: FlagTable,
  owner: Owner,
  readNumber: ReadNumber,
): Read<bigint> {
  const readKey = createKeyReader(table, owner);
  const longestText = owner.expected.join(', ').length + widthOf(table) + SPARE_CHARACTERS;
  const tooLong: Rejection = (input) => missOf(owner, input, 'that is too long for these flags');
  const notAMask: Rejection = (input) =>
    missOf(owner, input, 'expected a whole number, keys joined by "|", or a list of keys');

  function readText(text: string): bigint | Rejection {
    if (text.length > longestText) return tooLong;
    const parts = text.split(/[|,]/).map((part) => part.trim());
    // `1,024` is no list of two masks, and `format` writes one number at most.
    if (parts.filter((part) => DIGITS.test(part)).length > 1) return notAMask;
    return readParts(parts, (part) =>
      DECIMAL.test(part) ? readNumber(BigInt(part)) : readKey(part),
    );
  }

  function readList(input: unknown): bigint | Rejection {
    try {
      // By index, so that a replaced iterator cannot run for ever.
      return Array.isArray(input)
        ? readParts(Array.prototype.values.call(input), readKey)
        : notAMask;
    } catch {
      return notAMask;
    }
  }

  return (input) => {
    if (isText(input)) return readText(input);
    return typeof input === 'object' ? readList(input) : readNumber(input);
  };
}
