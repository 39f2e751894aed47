import type { EnumLike } from '../base/enum-like';

export type SchemaSubject = EnumLike<unknown> & { readonly entries: readonly unknown[] };

export type SchemaOptions<Entry> = {
  /** The dialect. It is `draft-2020-12` by default. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** Admits `null` too. */
  readonly nullable?: boolean | undefined;
  /** Adds the keys as `x-enum-varnames`, from which a generator names its members. */
  readonly names?: boolean | undefined;
  /** Gives each member's short label. */
  readonly title?: ((entry: Entry) => string) | undefined;
  /** Gives the text that describes each member. */
  readonly description?: ((entry: Entry) => string) | undefined;
  /** Says whether each member is deprecated. `null` and `undefined` mean that it is not. */
  readonly deprecated?: ((entry: Entry) => boolean | null | undefined) | undefined;
};
