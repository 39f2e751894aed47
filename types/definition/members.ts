import type { WithBrand } from '../base/brand';
import type { DeclaredValue } from './values';

export type MemberOf<Definition, Options> = WithBrand<DeclaredValue<Definition>, Options>;

/** Maps over the definition's own keys, which keeps comments, `@deprecated`, rename and go-to. */
export type Members<Values, Options, Helper, Keys extends keyof Values> = {
  // In generic code the compiler asks this type for the helpers too, and must learn nothing.
  readonly [Key in Keys]: Key extends Helper ? unknown : WithBrand<Values[Key], Options>;
};

/** Every member, hidden or not. It asks only once whether there is a brand. */
export type MemberTable<
  Values,
  Options,
  Keys extends keyof Values = keyof Values,
  HasBrand = 'brand' extends keyof Options ? true : false,
> = {
  readonly [Key in Keys]: HasBrand extends true ? WithBrand<Values[Key], Options> : Values[Key];
} & {};

/** The keys that no helper hides. Most enums have no clash, and then pay nothing for each key. */
export type VisibleKeys<Keys, Hidden> = Keys & Hidden extends never ? Keys : Exclude<Keys, Hidden>;
