import type { FlagsOptions } from '../../types/flags';
import { createCatalog } from '../core/catalog';
import { refuse } from '../core/definition-error';
import { isRecord, isText, type Entry } from '../core/model';
import { forwardEntries } from '../core/read-definition';
import { resolveNegatives, unionOf } from './negatives';

export interface FlagTable {
  /** Each key's mask, in declaration order. */
  readonly masks: ReadonlyMap<string, bigint>;
  /** An entry's value is the first key with the same number. */
  readonly byKey: ReadonlyMap<unknown, Entry>;
  /** Every bit that some member has. */
  readonly known: bigint;
  /** The mask of each member that was declared as a negative number. */
  readonly negatives: ReadonlyMap<bigint, bigint>;
  readonly usesBigInt: boolean;
}

export const NUMBER_BITS = 53;

/** A key that would not survive `format` and `parse`. */
const UNREADABLE_KEY = /^$|[|,]|^\s|\s$|^-?\d+$/;

function readPairs(definition: unknown): [key: unknown, value: unknown][] {
  if (!Array.isArray(definition)) return isRecord(definition) ? forwardEntries(definition) : [];
  if (definition.length > NUMBER_BITS) {
    refuse('A number holds 53 flags; give bigint values for more', definition[NUMBER_BITS]);
  }
  return [...definition].map((key, bit) => [key, 2 ** bit]);
}

function readValue(key: string, value: unknown, usesBigInt: boolean): bigint {
  if (usesBigInt) {
    return typeof value === 'bigint' ? value : refuse('Not a bigint like the other flags', key);
  }
  if (typeof value !== 'number' || !Number.isInteger(value)) refuse('Not a whole number', key);
  if (value > Number.MAX_SAFE_INTEGER) refuse('Not exact beyond 53 bits; use bigint values', key);
  if (value < -(2 ** 31)) refuse('Negative beyond 32 bits, so its bits are unclear', key);
  return BigInt(value);
}

export function readFlags(definition: unknown, options: FlagsOptions): FlagTable {
  const pairs = readPairs(definition);
  const usesBigInt = pairs.some(([, value]) => typeof value === 'bigint');
  const firstKeys = new Map<bigint, string>();
  const members = pairs.map(([key, value]) => {
    if (!isText(key) || UNREADABLE_KEY.test(key)) {
      refuse('A flag needs a name that is no number and has no "|", "," or outer space', key);
    }
    const declared = readValue(key, value, usesBigInt);
    if (!firstKeys.has(declared)) firstKeys.set(declared, key);
    return { key, value: firstKeys.get(declared)!, declared };
  });
  const [, byKey] = createCatalog(members, options);

  const masks = resolveNegatives([...firstKeys.keys()], usesBigInt);

  return {
    masks: new Map(members.map(({ key, declared }) => [key, masks.get(declared)!])),
    byKey,
    known: unionOf([...masks.values()]),
    negatives: new Map([...masks].filter(([number]) => number < 0n)),
    usesBigInt,
  };
}
