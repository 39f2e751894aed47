/** Adds a read-only property that `Object.keys`, a spread, JSON and the console leave out. */
export function hide(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, enumerable: false });
}
