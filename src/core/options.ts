import { refuse } from './definition-error';
import type { Options } from './model';
import { isRecord } from './read-definition';
import { show } from './show';

/** For each option, the kind of value that it takes. */
export type OptionKinds = Readonly<Record<string, string>>;

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? 'list' : isRecord(value) ? 'record' : typeof value;

/** Refuses an unknown option, or one of the wrong kind. */
export function checkOptions(options: Options, kinds: OptionKinds): void {
  if (!isRecord(options)) refuse({}, 'options must be a record');
  for (const [option, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, option)) refuse({}, `unknown option ${show(option)}`);
    if (value !== undefined && kindOf(value) !== kinds[option]) {
      refuse({}, `option ${show(option)} must be a ${kinds[option]}`);
    }
  }
}

export const ENUM_OPTIONS: OptionKinds = {
  brand: 'string',
  name: 'string',
  default: 'string',
  lookups: 'list',
  aliases: 'record',
  message: 'function',
  allowDuplicates: 'boolean',
  ignoreCase: 'boolean',
  trim: 'boolean',
  ignoreSeparators: 'boolean',
  numericStrings: 'boolean',
  acceptKeys: 'boolean',
};
