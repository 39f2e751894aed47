import { isSingleBit } from '../core/base/masks';
import type { FlagTable } from './definition';

export interface Formatter {
  readonly keysOf: (mask: bigint) => string[];
  readonly format: (mask: bigint) => string;
}

export function createFormatter({ masks }: FlagTable): Formatter {
  const names = new Map<bigint, string>();
  for (const [key, bits] of masks) if (!names.has(bits)) names.set(bits, key);
  const singles = [...names].filter(([bits]) => isSingleBit(bits));
  const combinations = [...names].filter(([bits]) => !isSingleBit(bits));

  return {
    keysOf: (mask) => singles.filter(([bit]) => mask & bit).map(([, key]) => key),

    /** Single flags, then combinations for bits that have no flag, then what is left as a number. */
    format(mask) {
      const parts: string[] = [];
      let unnamed = mask;
      for (const [bits, key] of [...singles, ...combinations]) {
        if ((mask & bits) === bits && unnamed & bits) {
          parts.push(key);
          unnamed &= ~bits;
        }
      }
      if (unnamed) parts.push(`${unnamed}`);
      return parts.length ? parts.join('|') : (names.get(0n) ?? '0');
    },
  };
}
