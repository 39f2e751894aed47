import type { AsText, Present } from './literal';
import type { CheckedTable } from './table-check';

/** A handler under each key, taking that key's member. */
type Handlers<Members> = {
  readonly [Key in keyof Members]: (
    member: NonNullable<Members[Key]>,
  ) => Present | undefined | void;
};

type ResultOf<Handler> = Handler extends (member: never) => infer Result ? Result : never;

// The default stands in for `Given` while the compiler has not yet looked into the lambdas.
export type Match<Members, Member, Keys = AsText<keyof Members>> = {
  <Given extends Partial<Handlers<Members>> = Required<Handlers<Members>>>(
    member: Member,
    handlers: CheckedTable<Given, Keys, Keys, 'handler'>,
  ): ResultOf<Given[keyof Given]>;
  <Given extends Partial<Handlers<Members>>, Input, Otherwise>(
    input: Input,
    handlers: CheckedTable<Given, Keys, never, 'handler'>,
    otherwise: (input: Input) => Otherwise,
  ): ResultOf<Given[keyof Given]> | Otherwise;
};
