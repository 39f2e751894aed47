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
  const { options, values, byAlias } = catalog;
  const isFolded = options.trim || options.ignoreCase || options.ignoreSeparators;
  const spellings = isFolded
    ? values
    : allSpellings(catalog).flatMap(({ written }) => [written, `${written}`]);
  const candidates = new Set([...spellings, ...Array.from(byAlias.keys(), Number)]);
  const listed = listSchema([...candidates].filter(createValueResolver(catalog, options)));
  return isFolded ? { anyOf: [listed, { type: 'string' }] } : listed;
}

export const enumSchema =
  (catalog: Catalog): ToJsonSchema =>
  (side) =>
    side === 'input' ? inputSchema(catalog) : listSchema(catalog.values);
