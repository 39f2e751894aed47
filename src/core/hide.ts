/** Adds read-only properties that `Object.keys`, a spread, JSON and the console leave out. */
export const hide = <Target extends object>(target: Target, properties: object): Target => {
  for (const name of Reflect.ownKeys(properties) as (keyof object)[]) {
    Object.defineProperty(target, name, { value: properties[name], enumerable: false });
  }
  return target;
};
