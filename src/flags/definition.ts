import type { FlagsOptions } from '../../types/features/flags';
import { isText } from '../core/base/kinds';
import { unionOf } from '../core/base/masks';
import { createCatalog, type Catalog } from '../core/definition/catalog';
import { forwardEntries, isRecordOrEnum } from '../core/definition/rows';
import { sourceOf } from '../core/definition/source';
import { refuse } from '../core/errors/definition-error';
import { show, showArgument } from '../core/errors/show';
import { resolveNegatives } from './negatives';

export interface FlagTable {
  readonly options: FlagsOptions;
  /** Each key's mask, in declaration order. */
  readonly masks: ReadonlyMap<string, bigint>;
  /** The keys, as the catalog of an enum in which a key's value is the first key with its number. */
  readonly catalog: Catalog;
  /** Every bit that some member has. */
  readonly known: bigint;
  /** The mask of each member that was declared as a negative number. */
  readonly negatives: ReadonlyMap<bigint, bigint>;
  readonly usesBigInt: boolean;
  /** Whether masks come from 32-bit operators, so that any of them may have the sign bit. */
  readonly isSigned32: boolean;
}

export const NUMBER_BITS = 53;
export const LOWEST_INT32 = -0x8000_0000;

/** A key that would not survive `format` and `parse`. */
const UNREADABLE_KEY = /^$|[|,]|^\s|\s$|^-?\d+$/;

interface DeclaredFlag {
  readonly key: unknown;
  readonly value: unknown;
}

function readDeclared(definition: unknown): readonly DeclaredFlag[] {
  const source = sourceOf(definition);
  if (source) return source.rows;
  if (Array.isArray(definition)) {
    if (definition.length > NUMBER_BITS) {
      refuse(
        `A number holds 53 flags, but the list has ${definition.length}: use a record of bigint values.`,
      );
    }
    return Array.from(definition, (key, bit) => ({ key, value: 2 ** bit }));
  }
  if (!isRecordOrEnum(definition)) {
    refuse(
      `Flags are a list of names, a record of numbers or bigints, or a native enum, but got ${showArgument(definition)}.`,
    );
  }
  return forwardEntries(definition).map(([key, value]) => ({ key, value }));
}

function readKey(key: unknown): string {
  if (isText(key) && !UNREADABLE_KEY.test(key)) return key;
  refuse(
    `A flag needs a name that is no number and has no "|", "," or outer space, but got ${show(key)}.`,
  );
}

function readNumber({ key, value }: DeclaredFlag, usesBigInt: boolean): bigint {
  const subject = `The value of ${show(key)}`;
  if (usesBigInt) {
    if (typeof value === 'bigint') return value;
    refuse(`${subject} must be a bigint like the others, but got ${showArgument(value)}.`);
  }
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    refuse(`${subject} must be a whole number, but got ${showArgument(value)}.`);
  }
  if (value > Number.MAX_SAFE_INTEGER)
    refuse(`${subject} is not exact beyond 53 bits: use bigint values.`);
  if (value < LOWEST_INT32) {
    refuse(`${subject} is negative beyond 32 bits, so its bits are unclear: use bigint values.`);
  }
  return BigInt(value);
}

export function readFlags(definition: unknown, options: FlagsOptions): FlagTable {
  const declared = readDeclared(definition);
  if (!declared.length) refuse('Flags need at least one member.');
  const usesBigInt = declared.some(({ value }) => typeof value === 'bigint');
  const flags = declared.map((flag) => ({
    key: readKey(flag.key),
    number: readNumber(flag, usesBigInt),
  }));

  const firstKeys = new Map<bigint, string>();
  for (const { key, number } of flags) if (!firstKeys.has(number)) firstKeys.set(number, key);
  const rows = flags.map(({ key, number }) => ({ key, value: firstKeys.get(number)! }));

  const maskByNumber = resolveNegatives([...firstKeys.keys()], usesBigInt);
  const known = unionOf([...maskByNumber.values()]);
  const negatives = new Map([...maskByNumber].filter(([number]) => number < 0n));
  return {
    options,
    masks: new Map(flags.map(({ key, number }) => [key, maskByNumber.get(number)!])),
    catalog: createCatalog({ rows, options: { ...options, acceptKeys: true } }),
    known,
    negatives,
    usesBigInt,
    isSigned32: !usesBigInt && negatives.size > 0 && known >> 31n === 1n,
  };
}
