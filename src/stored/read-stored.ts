import { isPrimitive, isRecord } from '../core/base/kinds';
import type { Primitive } from '../core/base/model';
import { refuse } from '../core/errors/definition-error';
import { show, showArgument } from '../core/errors/show';

/** An earlier result of `storedValues`: each key's value, and then its aliases. */
export type Stored = ReadonlyMap<string, readonly [Primitive, ...Primitive[]]>;

function checkValues(key: string, values: unknown, isFlags: boolean): void {
  if (!Array.isArray(values) || !values.length) {
    const got = Array.isArray(values) ? 'an empty list: delete the key too' : showArgument(values);
    refuse(`The stored values of ${show(key)} must be a list such as ["open"], but got ${got}.`);
  }
  const kind = isFlags ? 'a mask, as a whole number or its digits' : 'a string or a finite number';
  for (const [index, value] of values.entries()) {
    if (isPrimitive(value) && (!isFlags || /^\d+$/.test(`${value}`))) continue;
    refuse(
      `The stored value of ${show(key)} at index ${index} must be ${kind}, but got ${showArgument(value)}.`,
    );
  }
}

export function readStored(stored: unknown, isFlags: boolean): Stored {
  if (!isRecord(stored)) {
    refuse(
      `The stored values must be a parsed result of storedValues, but got ${showArgument(stored)}.`,
    );
  }
  const entries = Object.entries(stored);
  for (const [key, values] of entries) checkValues(key, values, isFlags);
  return new Map(entries) as Stored;
}
