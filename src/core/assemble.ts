/** A frozen object of enumerable members and hidden helpers. A helper keeps a name that both have. */
export function assemble(
  members: readonly (readonly [string, unknown])[],
  helpers: object,
): object {
  const assembled = Object.fromEntries(members);
  for (const name of Reflect.ownKeys(helpers) as (keyof object)[]) {
    Object.defineProperty(assembled, name, { value: helpers[name], enumerable: false });
  }
  return Object.freeze(assembled);
}
