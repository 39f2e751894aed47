/** Puts off work that may never be needed. The first call does it, and later calls reuse it. */
export function lazy<Result extends NonNullable<unknown>>(create: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= create());
}
