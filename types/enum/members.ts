import type { WithBrand } from '../base/brand';
import type { DeclaredValue } from '../definition/table';

export type MemberOf<Definition, Options> = WithBrand<DeclaredValue<Definition>, Options>;

/** Maps over the definition's own keys, which keeps comments, `@deprecated`, rename and go-to. */
export type Members<Values, Options, Keys extends keyof Values = keyof Values> = {
  readonly [Key in Keys]: WithBrand<Values[Key], Options>;
};

/** The keys that no helper hides. Most enums have no clash, and then pay nothing for each key. */
export type VisibleKeys<Table, Hidden> = [Extract<Hidden, keyof Table>] extends [never]
  ? keyof Table
  : Exclude<keyof Table, Hidden>;
