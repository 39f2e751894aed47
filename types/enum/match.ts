import type { AsText, Present } from '../base/literal';
import type { CheckedTable, Expecting } from '../checks/table';
import type { EntryTable } from '../definition/entry';
import type { At, KeyFor } from '../definition/lookup';
import type { ValueTable } from '../definition/table';
import type { MemberOf, Members } from './members';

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

export declare class MemberHelpers<Definition, Options> {
  /**
   * A member's entry.
   * @example
   * Color.entryOf(Color.Green).ordinal; // => 1
   */
  get entryOf(): <Member extends MemberOf<Definition, Options>>(
    member: Member,
  ) => At<EntryTable<Definition, Options>, KeyFor<ValueTable<Definition>, Member, unknown, never>>;
  /**
   * Calls the handler under the member's key. Every key needs one, unless `otherwise` is given.
   * @example
   * Color.match(Color.Red, { Red: () => 'stop', Green: () => 'go' }); // => 'stop'
   */
  get match(): Match<Members<ValueTable<Definition>, Options>, MemberOf<Definition, Options>>;
}
