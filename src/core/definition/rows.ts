import { isNumeral, isPrimitive, isRecord, isText } from '../base/kinds';
import { assignLive, hasLiveProperty } from '../base/live-properties';
import type { Row } from '../base/model';
import { refuse } from '../errors/definition-error';
import { showArgument, showRow } from '../errors/show';

type Properties = Record<string, unknown>;

const isReverseMapping = (record: Properties, [key, held]: [string, unknown]): boolean =>
  isText(held) && isNumeral(key) && record[held] === +key;

/** A record's keys and what they hold, less the reverse mappings that a native enum has. */
export function forwardEntries(given: Properties): [string, unknown][] {
  // Of flags, only `members` has those that are named like a helper.
  const record = '~standard' in given && isRecord(given.members) ? given.members : given;
  // Not `Object.entries`, which is slower on a large record.
  return Object.keys(record)
    .map((key): [string, unknown] => [key, record[key]])
    .filter((entry) => !isReverseMapping(record, entry));
}

/** A record, or an enum from protobufjs, which inherits its reverse mappings and nothing else. */
export function isRecordOrEnum(given: unknown): given is Properties {
  if (!given || isRecord(given)) return !!given;
  const inherited = Object.entries(Object.getPrototypeOf(given));
  return (
    inherited.length > 0 && inherited.every((entry) => isReverseMapping(given as Properties, entry))
  );
}

const isRow = (held: unknown): held is Properties => typeof held === 'object' && isRecord(held);

const copyOf = (properties: Properties): Properties =>
  hasLiveProperty(properties) ? assignLive({}, properties) : { ...properties };

/** `index` is given for a row in a list. */
function checkValue(row: Properties, index?: number): Row {
  if (isPrimitive(row.value)) return row as Row;
  refuse(
    `The value of ${showRow(row.key, index)} must be a string or a finite number, but got ${showArgument(row.value)}.`,
  );
}

function rowOfProperties(key: string, properties: Properties): Row {
  if (properties.key !== undefined || 'ordinal' in properties) {
    refuse(`The row ${showRow(key)} must not have a property named key or ordinal: rename it.`);
  }
  const row = copyOf(properties);
  row.key = key;
  if (row.value === undefined) row.value = key;
  return checkValue(row);
}

function rowOfItem(item: unknown, index: number): Row {
  if (isPrimitive(item)) return { key: `${item}`, value: item };
  if (!isRow(item)) {
    refuse(
      `The item at index ${index} must be a string, a finite number or a plain object, but got ${showArgument(item)}.`,
    );
  }
  const row = copyOf(item);
  if (row.key === undefined && isPrimitive(row.value)) row.key = `${row.value}`;
  if (!isText(row.key)) {
    refuse(
      `The row at index ${index} needs a string as its key, or a value alone, but has the key ${showArgument(row.key)} and the value ${showArgument(row.value)}.`,
    );
  }
  if ('ordinal' in row) {
    refuse(`The row ${showRow(row.key, index)} must not have a property named ordinal: rename it.`);
  }
  if (row.value === undefined) row.value = row.key;
  return checkValue(row, index);
}

/** The rows of a list or a record, each of values or rows, or of a native enum. */
export function readRows(definition: unknown): Row[] {
  if (Array.isArray(definition)) return [...definition].map(rowOfItem);
  if (!isRecordOrEnum(definition)) {
    refuse(
      `A definition is a list, a record of values or rows, or an enum, but got ${showArgument(definition)}.`,
    );
  }
  return forwardEntries(definition).map(([key, held]) =>
    isRow(held) ? rowOfProperties(key, held) : checkValue({ key, value: held }),
  );
}
