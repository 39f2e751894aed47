/** The helpers by which we recognise an enum from `define-enum` or `define-enum/mini`. */
type AnyEnum = {
  readonly members: unknown;
  readonly hasKey: (input: never) => boolean;
  readonly fromKey: (input: never) => unknown;
  readonly byValue: (input: never) => unknown;
  readonly parseOr: unknown;
};

// These distribute, so that a choice between enums has the members of each.
type MemberIn<Members> = Members extends unknown
  ? Exclude<Members[keyof Members], undefined>
  : never;

type PairAt<Members, Key extends keyof Members> = Key extends string | number
  ? [`${Key}`, Exclude<Members[Key], undefined>]
  : never;

type PairIn<Members> = Members extends unknown ? PairAt<Members, keyof Members> : never;

/**
 * In `records.map(Object.values)`, the compiler uses the last overload even though no enum is
 * involved. That overload is ours, so it must then give `any`, as the standard library's does.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

/** Refuses an argument of type `any`, which would otherwise count as an enum. */
type NotAny<Subject> = 0 extends 1 & Subject ? never : unknown;

declare global {
  interface ObjectConstructor {
    /** The members of an enum made by `defineEnum`. */
    values<Subject extends AnyEnum>(
      subject: Subject & NotAny<Subject>,
    ): unknown extends Subject['members'] ? Untyped[] : MemberIn<Subject['members']>[];
    /** The keys and members of an enum made by `defineEnum`. */
    entries<Subject extends AnyEnum>(
      subject: Subject & NotAny<Subject>,
    ): unknown extends Subject['members'] ? [string, Untyped][] : PairIn<Subject['members']>[];
  }
}

export {};
