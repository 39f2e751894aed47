/**
 * Just enough of an enum to infer its members. Matching all of `EnumOf` is slow for a large enum.
 * @example { parse: () => 'a'; entryOf: 0 } extends EnumLike<infer Value> ? Value : never // 'a'
 */
export type EnumLike<Value> = {
  readonly parse: (input: never) => Value;
  readonly entryOf: unknown;
};
