import type { Mirrored, MirrorOf } from '../types/features/mirror';

/**
 * Gives members the types of a declared enum, so that they are nominal and a `switch` is checked.
 * Repeat that enum's values, or name a `Shape` and give each member a row. Any drift is a compile error.
 * @example
 * declare const enum SuitTag { Hearts = 'h' }
 * const Suit = defineEnum(mirror<typeof SuitTag>({ Hearts: 'h' }));
 * Suit.parse('h'); // => Suit.Hearts
 * const rows = mirror<typeof SuitTag, { sign: string }>({ Hearts: { value: 'h', sign: '♥' } });
 * defineEnum(rows).entryOf(Suit.Hearts).sign; // => '♥'
 */
/* @__NO_SIDE_EFFECTS__ */
export function mirror<
  Declared extends object | 'Write typeof: mirror<typeof YourEnum>' = never,
  Shape extends object = never,
>(members: NoInfer<MirrorOf<Declared, Shape>>): NoInfer<Mirrored<Declared, Shape>> {
  return members as unknown as Mirrored<Declared, Shape>;
}
