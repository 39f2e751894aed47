import type { EnumEntry } from '../types/enum/enum';
import type { SchemaOptions, SchemaSubject } from '../types/features/json-schema';
import type { JsonSchema } from './core/api/json-schema';
import { isText } from './core/base/kinds';
import type { Entry } from './core/base/model';
import { readOptions, SWITCH, TEXT, type OptionTypes } from './core/definition/options';
import { requireEnum } from './core/definition/require-enum';
import { refuse } from './core/errors/definition-error';
import { show, showArgument } from './core/errors/show';

const SCHEMA_OPTIONS: OptionTypes<SchemaOptions<Entry>> = {
  target: TEXT,
  nullable: SWITCH,
  names: SWITCH,
  description: { takes: 'a function', accepts: (value) => typeof value === 'function' },
};

function describe(entry: Entry, description: (entry: Entry) => unknown): string {
  const text = description(entry);
  if (isText(text)) return text;
  refuse(`The description of ${show(entry.key)} must be a string, but got ${showArgument(text)}.`);
}

/** What lets `null` past a schema's `type`. Strings mixed with numbers have none to get past. */
function nullableType({ type }: JsonSchema, isOpenApi: boolean): JsonSchema {
  if (!type) return {};
  return isOpenApi ? { nullable: true } : { type: [type, 'null'] };
}

/**
 * The JSON Schema or OpenAPI schema of an enum's members, with their names and descriptions.
 * @example
 * toJsonSchema(Color); // => { type: 'string', enum: ['red', 'green'] }
 * toJsonSchema(Color, { names: true })['x-enum-varnames']; // => ['Red', 'Green']
 */
export function toJsonSchema<Subject extends SchemaSubject>(
  subject: Subject,
  options?: SchemaOptions<EnumEntry<Subject>>,
): Record<string, unknown>;
/* @__NO_SIDE_EFFECTS__ */
export function toJsonSchema(subject: unknown, options?: unknown): JsonSchema {
  const { entries, keys, values, '~standard': standard } = requireEnum(subject);
  const { target, nullable, names, description } = readOptions(options, SCHEMA_OPTIONS);
  const isOpenApi = target === 'openapi-3.0';
  const schema = standard.jsonSchema.output({ target: target ?? 'draft-2020-12' });

  if (nullable) Object.assign(schema, nullableType(schema, isOpenApi), { enum: [...values, null] });
  if (names) schema['x-enum-varnames'] = [...keys];
  if (description && isOpenApi) {
    schema['x-enum-descriptions'] = entries.map((entry) => describe(entry, description));
  } else if (description) {
    const described = entries.map((entry) => ({
      const: entry.value,
      description: describe(entry, description),
    }));
    schema.oneOf = nullable ? [...described, { const: null }] : described;
  }
  return schema;
}
