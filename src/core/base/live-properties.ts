export const isGetter = (source: object, name: PropertyKey): boolean =>
  !!Object.getOwnPropertyDescriptor(source, name)?.get;

/** What tells a member apart cannot change, so it is read once even from a getter. */
const isLive = (source: object, name: PropertyKey): boolean =>
  name !== 'key' && name !== 'value' && isGetter(source, name);

/**
 * Like `Object.assign`, but a getter is not called, unless it is among `readOnce`. Its copy asks the
 * source each time, so it keeps its own `this`.
 */
export function assignLive<Target extends object>(
  target: Target,
  source: object,
  readOnce: readonly PropertyKey[] = [],
): Target {
  for (const name of Reflect.ownKeys(source)) {
    if (!Object.getOwnPropertyDescriptor(source, name)?.enumerable) continue;
    const held =
      isLive(source, name) && !readOnce.includes(name)
        ? { get: () => source[name as never] }
        : { value: source[name as never], writable: true };
    Object.defineProperty(target, name, { ...held, enumerable: true });
  }
  return target;
}

/** Whether a copy needs `assignLive`. Most rows do not, and a spread is many times quicker. */
export function hasLiveProperty(source: object): boolean {
  for (const name in source) if (isLive(source, name)) return true;
  return false;
}
