import type { MirrorOf } from '../types/features/mirror';

/**
 * Gives members the types of a declared enum: nominal, and checked in a `switch`.
 * The two lists must agree, or the call does not compile.
 * @example
 * declare const enum SuitTag { Hearts = 'h', Spades = 's' }
 * const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h', Spades: 's' }));
 * Suit.parse('h'); // => Suit.Hearts
 */
/* @__NO_SIDE_EFFECTS__ */
export function mirror<Declared extends object = never>(
  members: NoInfer<MirrorOf<Declared>>,
): NoInfer<Declared> {
  return members as Declared;
}
