import { refuse } from './definition-error';
import type { Member, Options, Primitive, Source } from './model';
import { show } from './show';

/** An object literal from any realm, or an object without a prototype. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) &&
  typeof value === 'object';

export const isPrimitive = (value: unknown): value is Primitive =>
  typeof value === 'string' || Number.isFinite(value);

/** What one of our enums was built from. Kept on the enum, so that ESM and CJS copies agree. */
export const sourceOf = (definition: unknown): Source | undefined =>
  (definition as { '~standard'?: { source?: Source } } | undefined)?.['~standard']?.source;

/** A record's keys and values, less the reverse mappings that a native enum has. */
export const forwardEntries = (record: Record<string, unknown>): [string, unknown][] =>
  Object.entries(record).filter(
    ([key, value]) =>
      !(
        typeof value === 'string' &&
        typeof record[value] === 'number' &&
        `${record[value]}` === key
      ),
  );

export function readMember(key: string, row: Record<string, unknown>, options: Options): Member {
  if ('key' in row || 'ordinal' in row) {
    refuse(options, `${show(key)} must not have a property "key" or "ordinal"`);
  }
  const member = { key, value: key, ...row };
  if (!isPrimitive(member.value)) {
    refuse(options, `${show(key)} must be a string or finite number, not ${show(member.value)}`);
  }
  return member;
}

/** The members of a definition in any of its four forms. */
export const readDefinition = (definition: unknown, options: Options): readonly Member[] =>
  sourceOf(definition)?.members ??
  (Array.isArray(definition)
    ? Array.from(definition, (value: unknown, position) =>
        readMember(isPrimitive(value) ? `${value}` : `[${position}]`, { value }, options),
      )
    : isRecord(definition)
      ? forwardEntries(definition).map(([key, value]) =>
          readMember(key, isRecord(value) ? value : { value }, options),
        )
      : refuse(options, `the definition must be a list or a record, not ${show(definition)}`));
