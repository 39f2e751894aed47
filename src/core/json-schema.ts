import type { Catalog } from './catalog';
import { only, type Lookup } from './lookup';
import type { Options } from './model';
import type { JsonSchema } from './parsers';

export function listSchema(values: readonly unknown[]): JsonSchema {
  const type = typeof values[0];
  return { ...(values.every((value) => typeof value === type) && { type }), enum: [...values] };
}

/** Exact where the accepted spellings can be listed. Otherwise it lets any string through. */
export function inputSchema(catalog: Catalog, lookup: Lookup, options: Options): JsonSchema {
  const spellings = [...catalog.byValue, ...catalog.byKey, ...catalog.aliases].flatMap(
    ([spelling]) => [spelling, `${spelling}`],
  );
  const listed = listSchema([...new Set(spellings)].filter((input) => only(lookup(input))));
  return options.trim || options.ignoreCase || options.ignoreSeparators
    ? { anyOf: [listed, { type: 'string' }] }
    : listed;
}
