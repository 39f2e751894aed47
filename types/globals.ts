/** The helpers that tell an enum of either entry from any other object. */
type EnumWith<Members> = {
  readonly members: Members;
  readonly hasKey: (input: never) => boolean;
  readonly fromKey: (input: never) => unknown;
  readonly byValue: (input: never) => unknown;
  readonly parseOr: unknown;
};

type PairOf<Members, Key extends keyof Members = keyof Members> = Key extends string | number
  ? [`${Key}`, Exclude<Members[Key], undefined>]
  : never;

/**
 * Where a method is passed on, as in `records.map(Object.values)`, the compiler reads the overload
 * that was declared last, with no enum in it. That must give what the standard library's gives.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

/** `never` for an argument of type `any`, which would pass for an enum. */
type NotAny<Subject> = 0 extends 1 & Subject ? never : unknown;

declare global {
  interface ObjectConstructor {
    /** The members of an enum made by `defineEnum`. */
    values<Subject, Members>(
      subject: Subject & EnumWith<Members> & NotAny<Subject>,
    ): unknown extends Members ? Untyped[] : Exclude<Members[keyof Members], undefined>[];
    /** The keys and members of an enum made by `defineEnum`. */
    entries<Subject, Members>(
      subject: Subject & EnumWith<Members> & NotAny<Subject>,
    ): unknown extends Members ? [string, Untyped][] : PairOf<Members>[];
  }
}

export {};
