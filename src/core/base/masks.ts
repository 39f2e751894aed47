export const isSingleBit = (mask: bigint): boolean => mask !== 0n && (mask & (mask - 1n)) === 0n;

export const unionOf = (masks: readonly bigint[]): bigint =>
  masks.reduce((all, mask) => all | mask, 0n);
