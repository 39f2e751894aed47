import type { JsonSchemaOptions } from '../../../types/base/standard';
import type { Catalog } from '../definition/catalog';
import { createValueResolver } from '../lookup/resolver';
import { allSpellings } from '../lookup/spellings';

export type JsonSchema = Record<string, unknown>;

/** Whether a schema describes what a parser takes or what it gives. */
export type Side = 'input' | 'output';

/** Makes one side's schema, for a target that is known to be supported. */
export type ToJsonSchema = (side: Side, options: JsonSchemaOptions) => JsonSchema;

export function listSchema(values: readonly unknown[]): JsonSchema {
  const type = typeof values[0];
  if (values.some((value) => typeof value !== type)) return { enum: [...values] };
  return { type: values.every(Number.isInteger) ? 'integer' : type, enum: [...values] };
}

/** Lists each input that is accepted. Folded spellings cannot be listed, so then any string passes. */
function inputSchema(catalog: Catalog): JsonSchema {
  const { options, values } = catalog;
  if (options.trim || options.ignoreCase || options.ignoreSeparators) {
    return { anyOf: [listSchema(values), { type: 'string' }] };
  }
  const candidates = allSpellings(catalog).flatMap(({ written }) => [written, `${written}`]);
  return listSchema([...new Set(candidates)].filter(createValueResolver(catalog, options)));
}

export const enumSchema =
  (catalog: Catalog): ToJsonSchema =>
  (side) =>
    side === 'input' ? inputSchema(catalog) : listSchema(catalog.values);
