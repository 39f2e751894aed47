/** As much of an enum as tells its members. Matching all of `EnumOf` is slow for thousands. */
export type EnumLike<Value> = {
  readonly parse: (input: never) => Value;
  readonly entryOf: unknown;
};
