import type { AsText, IsAny, NotCallable, Present } from '../base/literal';
import type { Accept, Listed, OrElse } from '../base/problem';
import type { Expecting, SomeOf, TableProblem } from '../checks/table';

type AnyResult = Present | undefined | void;

/**
 * A handler for each key, which takes that key's member. `Or` is also allowed in place of a
 * handler.
 */
type Handlers<Members, Expected, Or = never> = {
  readonly [Key in keyof Members]:
    ((member: NonNullable<Members[Key]>) => Expected | AnyResult) | Or;
};

/** These fit the constraint in place of a handler, only so that the mistake gets our message. */
type NoFunction = string | number | boolean | bigint | null | NotCallable;

type LooseHandlers<Members, Expected> = SomeOf<Handlers<Members, Expected, NoFunction>>;

type KeysWithoutFunction<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? [Given[Key]] extends [((member: never) => unknown) | undefined]
    ? never
    : Key
  : never;

type FunctionProblem<Key> =
  `The handler of ${Listed<Key>} must be a function: write () => before its result`;

/**
 * If a handler takes the wrong type, `Given` becomes its constraint, and the compiler's own error
 * is shown.
 */
type CheckedHandlers<Given, Members, Expected, RequiredKeys> = Accept<
  Given,
  [NoFunction, IsAny<Given[keyof Given]>] extends [Given[keyof Given], false]
    ? Partial<Handlers<Members, Expected>>
    : OrElse<
        TableProblem<Given, Members, RequiredKeys, 'handler'>,
        FunctionProblem<KeysWithoutFunction<Given>>
      >
>;

type ResultOf<Handler> = Handler extends (member: never) => infer Result ? Result : never;

// The compiler uses the default of `Given` until it has looked into the handlers.
export type Match<Members, Member> = {
  /**
   * Calls the handler under the member's key. Every key needs one.
   * @example
   * Color.match(Color.Red, { Red: () => 'stop', Green: () => 'go' }); // => 'stop'
   */
  <
    Expected extends AnyResult,
    Given extends LooseHandlers<Members, Expected> = Required<Handlers<Members, Expected>>,
  >(
    member: Member,
    handlers: CheckedHandlers<Given, Members, Expected, AsText<keyof Members>>,
  ): Expecting<Expected, ResultOf<Given[keyof Given]>>;
  /**
   * Calls the member's handler, or `otherwise` if it has none. An input that is not a member also
   * goes to `otherwise`.
   * @example
   * Color.match('pink', { Red: () => 'stop' }, () => 'go'); // => 'go'
   */
  <Expected extends AnyResult, Given extends LooseHandlers<Members, Expected>, Input, Otherwise>(
    input: Input,
    handlers: CheckedHandlers<Given, Members, Expected, never>,
    otherwise: (input: Input) => Otherwise,
  ): Expecting<Expected, ResultOf<Given[keyof Given]>> | Otherwise;
};
