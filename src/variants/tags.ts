import type { Source } from '../core/base/model';
import { createCatalog } from '../core/definition/catalog';
import { ownerOf, type Owner } from '../core/errors/miss';
import { createExplainer, type Explain } from '../core/lookup/explain';

/** The tags, as the source of an enum. */
export const tagSourceOf = ({ name, expected, message }: Owner): Source => ({
  rows: expected.map((tag) => ({ key: `${tag}`, value: tag })),
  options: { name: name ? `${name} tag` : 'tag', message },
});

/** Explains a bad tag. Variants have no tolerance, so it proposes no option. */
export function createTagExplainer(tagSource: Source): Explain {
  const catalog = createCatalog(tagSource);
  return createExplainer(catalog, ownerOf(tagSource.options, Object.freeze(catalog.values)), []);
}
