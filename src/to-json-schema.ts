import type { EnumEntry } from '../types/enum/enum';
import type { SchemaOptions, SchemaSubject } from '../types/features/json-schema';
import type { JsonSchema } from './core/api/json-schema';
import { isText } from './core/base/kinds';
import type { Entry } from './core/base/model';
import {
  readOptions,
  SWITCH,
  TEXT,
  type OptionType,
  type OptionTypes,
} from './core/definition/options';
import { requireEnum } from './core/definition/require-enum';
import { refuse } from './core/errors/definition-error';
import { show, showArgument } from './core/errors/show';

type Options = SchemaOptions<Entry>;
type ReadEntry = (entry: Entry) => unknown;

const FUNCTION: OptionType = {
  takes: 'a function',
  accepts: (value) => typeof value === 'function',
};

const SCHEMA_OPTIONS: OptionTypes<Options> = {
  target: TEXT,
  nullable: SWITCH,
  names: SWITCH,
  title: FUNCTION,
  description: FUNCTION,
  deprecated: FUNCTION,
};

function textOf(entry: Entry, option: string, read: ReadEntry): string {
  const text = read(entry);
  if (isText(text)) return text;
  refuse(
    `The ${option} of ${show(entry.key)} must be a string, but got ${showArgument(text)}: give one for every member.`,
  );
}

function isDeprecated(entry: Entry, read: ReadEntry): boolean {
  const answer = read(entry);
  if (answer == null || typeof answer === 'boolean') return answer === true;
  refuse(
    `The option deprecated must give true or false for ${show(entry.key)}, but got ${showArgument(answer)}.`,
  );
}

const annotationsOf = (entry: Entry, { title, description, deprecated }: Options): JsonSchema => ({
  ...(title && { title: textOf(entry, 'title', title) }),
  ...(description && { description: textOf(entry, 'description', description) }),
  ...(deprecated && isDeprecated(entry, deprecated) && { deprecated: true }),
});

/** The keywords that say something of each member. */
function memberKeywords(entries: readonly Entry[], options: Options): JsonSchema {
  const { target, nullable, title, description, deprecated } = options;
  const annotations = entries.map((entry) => annotationsOf(entry, options));
  const alternatives = (only: (value: unknown) => JsonSchema): JsonSchema[] => [
    ...entries.map(({ value }, at) => ({ ...only(value), ...annotations[at] })),
    ...(nullable ? [only(null)] : []),
  ];

  if (target !== 'openapi-3.0') {
    const isAnnotated = title || description || deprecated;
    return isAnnotated ? { oneOf: alternatives((value) => ({ const: value })) } : {};
  }
  // OpenAPI 3.0 has no `const`, and its generators read descriptions from an extension.
  return {
    ...(description && { 'x-enum-descriptions': annotations.map((each) => each.description) }),
    ...((title || deprecated) && { oneOf: alternatives((value) => ({ enum: [value] })) }),
  };
}

/** What lets `null` past a schema's `type`. Strings mixed with numbers have none to get past. */
function nullableType({ type }: JsonSchema, isOpenApi: boolean): JsonSchema {
  if (!type) return {};
  return isOpenApi ? { nullable: true } : { type: [type, 'null'] };
}

/**
 * The JSON Schema or OpenAPI schema of an enum's members, with their names and annotations.
 * @example
 * toJsonSchema(Color); // => { type: 'string', enum: ['red', 'green'] }
 * toJsonSchema(Color, { names: true })['x-enum-varnames']; // => ['Red', 'Green']
 */
export function toJsonSchema<Subject extends SchemaSubject>(
  subject: Subject,
  options?: SchemaOptions<EnumEntry<Subject>>,
): Record<string, unknown>;
/* @__NO_SIDE_EFFECTS__ */
export function toJsonSchema(subject: unknown, given?: unknown): JsonSchema {
  const { entries, keys, values, '~standard': standard } = requireEnum(subject);
  const options = readOptions(given, SCHEMA_OPTIONS);
  const { target, nullable, names } = options;
  const isOpenApi = target === 'openapi-3.0';
  const schema = standard.jsonSchema.output({ target: target ?? 'draft-2020-12' });

  if (nullable) Object.assign(schema, nullableType(schema, isOpenApi), { enum: [...values, null] });
  if (names) schema['x-enum-varnames'] = [...keys];
  return { ...schema, ...memberKeywords(entries, options) };
}
