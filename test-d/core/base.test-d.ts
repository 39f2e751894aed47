// The corners of `types/base`. The usual cases are the examples in its comments.
import type { Unbranded, WithBrand } from '../../types/base/brand';
import type { IsExactList, IsExactTable, PositionOf } from '../../types/base/exact';
import type {
  AreLiterals,
  AreValues,
  AsText,
  Flatten,
  IsAny,
  IsOneLiteral,
  IsSingle,
  NotCallable,
} from '../../types/base/literal';
import type { Accept, LastOf, Listed, Shown } from '../../types/base/problem';
import type { Column, PropertyOf } from '../../types/base/property';

type Small = 's' & Brand<'Size', 's'>;

// literal.ts
true satisfies Same<IsAny<never>, false>;
true satisfies Same<IsSingle<string>, true>;
true satisfies Same<IsSingle<boolean>, boolean>;
true satisfies Same<IsSingle<never>, never>;
true satisfies Same<AreLiterals<never>, true>;
true satisfies Same<AreLiterals<Native | Numeric>, true>;
true satisfies Same<AreLiterals<number>, false>;
true satisfies Same<AreLiterals<Uppercase<string>>, false>;
true satisfies Same<AreLiterals<Small>, true>;
true satisfies Same<AreValues<Small>, true>;
true satisfies Same<AreValues<string[]>, false>;
true satisfies Same<AreValues<unknown>, false>;
true satisfies Same<IsOneLiteral<Native.A>, true>;
true satisfies Same<IsOneLiteral<true>, false>;
true satisfies Same<AsText<Native.A | symbol>, 'a'>;
true satisfies Same<Flatten<{ a: 1 } & { b?: 2 }>, { readonly a: 1; readonly b?: 2 }>;
true satisfies Same<(() => void) extends NotCallable ? true : false, false>;
true satisfies Same<{ label: 'a' } extends NotCallable ? true : false, true>;

// property.ts
true satisfies Same<PropertyOf<{ trim?: true }, 'trim'>, true | undefined>;
true satisfies Same<PropertyOf<{ a: 1; b: 2 }, 'a' | 'c'>, 1 | undefined>;
true satisfies Same<Column<{ dial?: 1 } | { dial: 2 }, 'dial'>, 1 | 2 | undefined>;

// exact.ts
true satisfies Same<IsExactTable<{ A: 1 | 2 }>, false>;
true satisfies Same<IsExactTable<{ A: string }>, false>;
true satisfies Same<PositionOf<string[]>, never>;
true satisfies Same<IsExactList<[]>, true>;
true satisfies Same<IsExactList<['a', 'b'?]>, false>;
true satisfies Same<IsExactList<['a', ...'b'[]]>, false>;
true satisfies Same<IsExactList<['a' | 'b']>, false>;
true satisfies Same<IsExactList<{ A: 1 }>, false>;

// brand.ts
true satisfies Same<WithBrand<'s' | undefined, { brand: 'Size' }>, Small | undefined>;
true satisfies Same<WithBrand<'s', { brand?: 'Size' }>, 's'>;
true satisfies Same<WithBrand<'s', { brand: string }> extends Small ? true : false, false>;
true satisfies Same<Unbranded<WithBrand<Small, { brand: 'Shirt' }>>, 's'>;
true satisfies Same<Unbranded<WithBrand<number, { brand: 'Mask' }>>, number>;
true satisfies Same<Unbranded<-1.5 | null | 2n>, -1.5 | null | 2n>;

// problem.ts
true satisfies Same<LastOf<never>, never>;
true satisfies Same<Shown<Small | Numeric.B>, "'s'" | '1'>;
true satisfies Same<Listed<'Only'>, "'Only'">;
true satisfies Same<Listed<'L1' | 'L2' | 'L3' | 'L4'>, "'L1', 'L2', 'L3' and 'L4'">;
true satisfies Same<Listed<'L1' | 'L2' | 'L3' | 'L4' | 'L5'>, "…, 'L2', 'L3', 'L4' and 'L5'">;

// While the problem is unknown, as in generic code, the argument is accepted.
export const accepted = <Problem>(given: ['a']): Accept<['a'], Problem> => given;
