import { unionOf } from '../core/base/masks';

export const asUnsigned = (number: bigint): bigint => BigInt.asUintN(32, number);

const countBits = (mask: bigint): number => mask.toString(2).replaceAll('0', '').length;

/**
 * Each declared number's mask. A number is negative for one of two reasons. `1 << 31` and
 * `0xff << 24` name the top bits of 32, and keep them. `~0` and `~Read` mean "every flag but these",
 * and must not declare the bits that no flag has. On declared bits the two readings agree.
 */
export function resolveNegatives(
  numbers: readonly bigint[],
  usesBigInt: boolean,
): Map<bigint, bigint> {
  const positive = unionOf(numbers.filter((number) => number > 0n));
  const leavesOutFewFlags = (number: bigint): boolean =>
    usesBigInt || ((~number & ~positive) === 0n && countBits(~number) < 16);

  const negatives = numbers.filter((number) => number < 0n);
  const named = unionOf([
    positive,
    ...negatives.filter((each) => !leavesOutFewFlags(each)).map(asUnsigned),
  ]);
  // A complement of every flag would be empty, so such a number is taken to name its bits.
  const isComplement = (number: bigint): boolean =>
    leavesOutFewFlags(number) && (usesBigInt || (number & named) !== 0n);
  const known = unionOf([
    positive,
    ...negatives.filter((each) => !isComplement(each)).map(asUnsigned),
  ]);

  const maskOf = (number: bigint): bigint =>
    number >= 0n ? number : isComplement(number) ? number & known : asUnsigned(number);
  return new Map(numbers.map((number) => [number, maskOf(number)]));
}
