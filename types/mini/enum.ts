import type { Empty } from '../base/literal';
import type { EnumOptions } from '../definition/options';
import type { ValueTable } from '../definition/values';
import type { Members, VisibleKeys } from '../definition/members';
import type { MiniHiddenName, MiniHelpers } from './helpers';

export type MiniOptions = Pick<EnumOptions<object>, 'brand' | 'name' | 'allowDuplicates'>;

/**
 * What `defineEnum` returns. Write it out where `isolatedDeclarations` asks for a type.
 * @example
 * const sizes = ['s', 'm'] as const;
 * const Size: Enum<typeof sizes, { brand: 'Size' }> = defineEnum(sizes, { brand: 'Size' });
 */
export type Enum<Definition, Options = Empty> = Members<
  ValueTable<Definition>,
  Options,
  MiniHiddenName,
  VisibleKeys<keyof ValueTable<Definition>, MiniHiddenName>
> &
  MiniHelpers<Definition, Options>;
