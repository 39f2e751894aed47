import { isIterable, isPrimitive, isText } from '../base/kinds';
import type { GivenOptions } from '../base/model';
import { refuse } from '../errors/definition-error';
import { show, showArgument } from '../errors/show';

/** What one option takes, in words and as a test. */
export interface OptionType {
  readonly takes: string;
  readonly accepts: (value: unknown) => boolean;
}

export type OptionTypes<Given> = Readonly<Record<keyof Given, OptionType>>;

/** An object that is read by its properties, unlike a list or a `Map`. */
const hasProperties = (value: unknown): boolean => typeof value === 'object' && !isIterable(value);

export const TEXT: OptionType = { takes: 'a string', accepts: isText };

export const SWITCH: OptionType = {
  takes: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export const MESSAGE: OptionType = {
  takes: 'a string or a function',
  accepts: (value) => isText(value) || typeof value === 'function',
};

export const ALIASES: OptionType = {
  takes: 'a record from spelling to key',
  accepts: hasProperties,
};

export const ENUM_OPTIONS: OptionTypes<GivenOptions> = {
  name: TEXT,
  brand: TEXT,
  message: MESSAGE,
  // A number is no key either, but the catalog can tell which key was meant.
  default: { takes: 'a key, as a string', accepts: isPrimitive },
  lookups: {
    takes: 'a list of property names',
    accepts: (value) => Array.isArray(value) && value.every(isText),
  },
  aliases: ALIASES,
  allowDuplicates: SWITCH,
  trim: SWITCH,
  ignoreCase: SWITCH,
  ignoreSeparators: SWITCH,
  numericStrings: SWITCH,
  acceptKeys: SWITCH,
};

/** A checked copy of the options. An option that is `undefined` or `null` is not set. */
export function readOptions<Known>(given: unknown, types: OptionTypes<Known>): NoInfer<Known> {
  if (given != null && !hasProperties(given)) {
    refuse(`The options must be an object, but got ${showArgument(given)}.`);
  }
  const options: Record<string, unknown> = { ...(given as object) };
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      refuse(`There is no option ${show(name)}: use one of ${Object.keys(types).join(', ')}.`);
    }
    const { takes, accepts } = types[name as keyof Known];
    if (value != null && !accepts(value)) {
      refuse(`The option ${name} takes ${takes}, but got ${showArgument(value)}.`);
    }
  }
  return options as Known;
}
