import type { AsText, Present } from './literal';
import type { CheckedTable, Expecting } from './table-check';

type AnyResult = Present | undefined | void;

/** A handler under each key, taking that key's member. */
type Handlers<Members, Expected> = {
  readonly [Key in keyof Members]: (member: NonNullable<Members[Key]>) => Expected | AnyResult;
};

type ResultOf<Handler> = Handler extends (member: never) => infer Result ? Result : never;

// The default stands in for `Given` while the compiler has not yet looked into the lambdas.
export type Match<Members, Member, Keys = AsText<keyof Members>> = {
  <
    Expected extends AnyResult,
    Given extends Partial<Handlers<Members, Expected>> = Required<Handlers<Members, Expected>>,
  >(
    member: Member,
    handlers: CheckedTable<Given, Keys, Keys, 'handler'>,
  ): Expecting<Expected, ResultOf<Given[keyof Given]>>;
  <
    Expected extends AnyResult,
    Given extends Partial<Handlers<Members, Expected>>,
    Input,
    Otherwise,
  >(
    input: Input,
    handlers: CheckedTable<Given, Keys, never, 'handler'>,
    otherwise: (input: Input) => Otherwise,
  ): Expecting<Expected, ResultOf<Given[keyof Given]>> | Otherwise;
};
