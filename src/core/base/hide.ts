/** Where the consoles of Node, Deno and Bun ask an object what to print. */
export const INSPECT: symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Adds a read-only property that `Object.keys`, a spread, JSON and the console leave out. */
export function hide(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, enumerable: false });
}
