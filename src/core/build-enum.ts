import { batchHelpers } from './api/batches';
import { guardHelpers } from './api/guards';
import { enumSchema } from './api/json-schema';
import { listHelpers } from './api/lists';
import { memberHelpers } from './api/match';
import { parserHelpers } from './api/parsers';
import { reverseLookupHelpers } from './api/reverse-lookups';
import { standardHelpers } from './api/standard';
import type { Source } from './base/model';
import { recordOf } from './base/record-of';
import { createCatalog } from './definition/catalog';
import { settleLookups } from './definition/source';
import { ownerOf } from './errors/miss';
import { createExplainer } from './lookup/explain';
import { createMemberReader } from './lookup/reader';
import { TOLERANCES } from './lookup/tolerance';
import { seal } from './seal';

/** Rows and checked options → a catalog → a reader of input → the helpers → one frozen object. */
export function buildEnum(given: Source): object {
  const source = settleLookups(given);
  const catalog = createCatalog(source);
  // A copy is frozen, because engines scan a frozen array more slowly.
  const owner = ownerOf(source.options, Object.freeze([...catalog.values]));
  const explain = createExplainer(catalog, owner, TOLERANCES);
  const read = createMemberReader(catalog, explain);

  return seal(recordOf(source.rows), [
    listHelpers(catalog, owner),
    guardHelpers(catalog),
    parserHelpers(read, catalog.defaultEntry?.value),
    batchHelpers(read, explain, owner),
    reverseLookupHelpers(catalog),
    memberHelpers(catalog, owner),
    standardHelpers(read, enumSchema(catalog), owner.name, {
      source: [source.rows, source.options],
    }),
  ]);
}
