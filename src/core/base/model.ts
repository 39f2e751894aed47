import type { Primitive } from '../../../types/base/literal';
import type { EnumOptions } from '../../../types/definition/options';

export type { Primitive };

/** One key of a definition in any form, with its further properties. */
export interface Row {
  readonly key: string;
  readonly value: Primitive;
  readonly [property: string]: unknown;
}

/** A row with its place in the enum, as users see it in `entries`. */
export interface Entry extends Row {
  readonly ordinal: number;
}

/** Whether a subset finds `entry` by `property` only because the member that was meant is gone. */
export type IsMisread = (
  this: Options,
  input: Primitive,
  entry: Entry,
  property?: string,
) => boolean;

/** A symbol, because the first release refuses an option that it does not know by name. */
export const IS_MISREAD: unique symbol = /* @__PURE__ */ Symbol.for('define-enum/misread');

/** What a subset adds to its options, so that every enum that is derived from it has it too. */
export interface Inherited {
  readonly [IS_MISREAD]?: IsMisread | undefined;
}

export type GivenOptions = EnumOptions<object>;

export type Options = GivenOptions & Inherited;

/** What an enum is built from, and so all that is needed to derive another. */
export interface Source {
  readonly rows: readonly Row[];
  readonly options: Options;
  /** Whether the rows came as a list, so that an error can give their positions. */
  readonly isList?: boolean;
}
