// A member is a declared value, with the enum's brand if it has one.

import type { WithBrand } from '../base/brand';
import type { DeclaredValue } from './values';

/**
 * The union of an enum's members.
 * @example MemberOf<['s'], { brand: 'Size' }> // 's' & Brand<'Size', 's'>
 */
export type MemberOf<Definition, Options> = WithBrand<DeclaredValue<Definition>, Options>;

/**
 * The members as properties of the enum itself. It maps over the definition's own keys, so that
 * comments, `@deprecated`, rename and go-to-definition keep working.
 * @example Members<{ A: 1; parse: 2 }, {}, 'parse', 'A'> // { A: 1 }
 */
export type Members<Values, Options, Helper, Keys extends keyof Values> = {
  // In generic code the compiler also looks up a helper's name in this type. It then finds
  // `unknown`, which leaves the helper's type unchanged in the intersection.
  readonly [Key in Keys]: Key extends Helper ? unknown : WithBrand<Values[Key], Options>;
};

/**
 * A record from key to member, including any member that is named like a helper.
 * @example MemberTable<{ parse: 1 }, { brand: 'Step' }> // { parse: 1 & Brand<'Step', 1> }
 */
export type MemberTable<
  Values,
  Options,
  Keys extends keyof Values = keyof Values,
  // This is a parameter, so that the compiler works it out once and not for each key.
  HasBrand = 'brand' extends keyof Options ? true : false,
> = {
  readonly [Key in Keys]: HasBrand extends true ? WithBrand<Values[Key], Options> : Values[Key];
} & {};

/**
 * The keys that are not also the name of a helper.
 * @example VisibleKeys<'A' | 'parse', 'parse' | 'has'> // 'A'
 */
export type VisibleKeys<Keys, Hidden> =
  // Short way: most enums have no key that is named like a helper.
  Keys & Hidden extends never ? Keys : Exclude<Keys, Hidden>;
