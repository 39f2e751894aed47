import type { AsText } from './literal';

/** Any result. Naming literals here keeps a handler's literal result from widening. */
type AnyResult = '' | 0 | false | NonNullable<unknown> | null | undefined | void;

/** A handler under each key, taking that key's member. */
export type Handlers<Members> = {
  readonly [Key in keyof Members]: (member: NonNullable<Members[Key]>) => AnyResult;
};

type UnknownKey<Key> = `'${AsText<Key>}' is no key of this enum: remove it, or check its spelling`;

/** Turns each property that is no key into a compile error. */
export type NoOtherKeys<Given, Keys> = {
  readonly [Key in keyof Given as AsText<Key> extends Keys ? never : Key]: UnknownKey<Key>;
};

type ResultOf<Handler> = Handler extends (member: never) => infer Result ? Result : never;

export type Match<Members, Member> = {
  <Given extends Handlers<Members>>(
    member: Member,
    handlers: Given & NoInfer<NoOtherKeys<Given, AsText<keyof Members>>>,
  ): ResultOf<Given[keyof Given]>;
  <Given extends Partial<Handlers<Members>>, Input, Otherwise>(
    input: Input,
    handlers: Given & NoInfer<NoOtherKeys<Given, AsText<keyof Members>>>,
    otherwise: (input: Input) => Otherwise,
  ): ResultOf<Given[keyof Given]> | Otherwise;
};
