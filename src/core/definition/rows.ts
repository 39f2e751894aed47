import { isNumeral, isPrimitive, isRecord, isText } from '../base/kinds';
import type { Row } from '../base/model';
import { refuse } from '../errors/definition-error';
import { show, showArgument } from '../errors/show';

/** A record's keys and what they hold, less the reverse mappings that a native enum has. */
export const forwardEntries = (record: Record<string, unknown>): [string, unknown][] =>
  Object.entries(record).filter(
    ([key, held]) => !(isText(held) && isNumeral(key) && record[held] === +key),
  );

function rowOfItem(item: unknown, index: number): Row {
  if (isPrimitive(item)) return { key: `${item}`, value: item };
  refuse(
    `The item at index ${index} must be a string or a finite number, but got ${showArgument(item)}.`,
  );
}

function rowOfValue(key: string, value: unknown): Row {
  if (isPrimitive(value)) return { key, value };
  refuse(
    `The value of ${show(key)} must be a string or a finite number, but got ${showArgument(value)}.`,
  );
}

function rowOfProperties(key: string, properties: Record<string, unknown>): Row {
  if ('key' in properties || 'ordinal' in properties) {
    refuse(`The row ${show(key)} must not have a property named key or ordinal: rename it.`);
  }
  const { value, ...rest } = { value: key, ...properties };
  return { ...rowOfValue(key, value), ...rest };
}

/** The rows of a list, a record of values or rows, or a native enum. */
export function readRows(definition: unknown): Row[] {
  if (Array.isArray(definition)) return [...definition].map(rowOfItem);
  if (!isRecord(definition)) {
    refuse(
      `A definition is a list, a record of values or rows, or an enum, but got ${showArgument(definition)}.`,
    );
  }
  return forwardEntries(definition).map(([key, held]) =>
    typeof held === 'object' && isRecord(held) ? rowOfProperties(key, held) : rowOfValue(key, held),
  );
}
