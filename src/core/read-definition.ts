import { refuse } from './definition-error';
import { isNumeral, isPrimitive, isRecord, isText, type Member, type Source } from './model';

/** What one of our enums was built from. Kept on the enum, so that ESM and CJS copies agree. */
export const sourceOf = (definition: unknown): Source | undefined =>
  (definition as { '~standard'?: { source?: Source } } | undefined)?.['~standard']?.source;

/** A record's keys and values, less the reverse mappings that a native enum has. */
export const forwardEntries = (record: Record<string, unknown>): [string, unknown][] =>
  Object.entries(record).filter(
    ([key, value]) => !isText(value) || !isNumeral(key) || record[value] !== +key,
  );

const readMember = (key: string, row: Record<string, unknown>): Member => {
  const member = { key, value: key, ...row };
  return 'key' in row || 'ordinal' in row
    ? refuse('Row has a key or ordinal', key)
    : isPrimitive(member.value)
      ? member
      : refuse('Not a string or finite number', key);
};

/** The members of a list, a record, rows or a native enum. Anything else has none. */
export const readDefinition = (definition: unknown): Member[] =>
  Array.isArray(definition)
    ? [...definition].map((value) => readMember(isPrimitive(value) ? `${value}` : value, { value }))
    : isRecord(definition)
      ? forwardEntries(definition).map(([key, value]) =>
          readMember(key, isRecord(value) ? value : { value }),
        )
      : [];
