/** Bit operations that are exact for one kind of mask. */
export interface Arithmetic<Mask> {
  /** Whether the input is a mask of this kind, whichever bits it has. */
  readonly isMask: (input: unknown) => input is Mask;
  readonly from: (bits: bigint) => Mask;
  readonly and: (left: Mask, right: Mask) => Mask;
  readonly or: (left: Mask, right: Mask) => Mask;
  readonly without: (mask: Mask, flags: Mask) => Mask;
}

const WORD = 0x1_0000_0000;

/** `&` sees 32 bits with a sign, so the two halves of a 53-bit number go through it apart. */
const and = (left: number, right: number): number =>
  ((left / WORD) & (right / WORD)) * WORD + ((left & right) >>> 0);

export const NUMBERS: Arithmetic<number> = {
  isMask: (input): input is number => Number.isSafeInteger(input) && (input as number) >= 0,
  from: Number,
  and,
  or: (left, right) => left + (right - and(left, right)),
  without: (mask, flags) => mask - and(mask, flags),
};

export const BIGINTS: Arithmetic<bigint> = {
  isMask: (input): input is bigint => typeof input === 'bigint' && input >= 0n,
  from: (bits) => bits,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  without: (mask, flags) => mask & ~flags,
};
