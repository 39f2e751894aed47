// The library that the oracle's programs call. It records all that code could learn of a value.

export const seen = [];
export const loose = {};

export function reset() {
  seen.length = 0;
  for (const key of Object.keys(loose)) delete loose[key];
  Object.assign(loose, { yes: true, one: 1, name: 'A', helper: 'values' });
}

function describe(value, depth) {
  if (Object(value) !== value) return String(value);
  if (depth === 0) return typeof value;
  const isClass = typeof value === 'function' && /^class/.test(String(value));
  const keys = Object.keys(value);
  return {
    properties: keys.map((key) => [key, describe(value[key], depth - 1)]),
    hasHelper: 'parse' in value,
    isIterable: Symbol.iterator in value,
    result: typeof value === 'function' && describe(isClass ? new value() : value(), depth - 1),
  };
}

export const see = (...values) => seen.push(values.map((value) => describe(value, 5)));

export const Dump = 'dump';
export const React = { createElement: (_, properties) => properties };
export const jsx = (element) => element;
