import type { Catalog } from '../definition/catalog';
import { createMemberTest } from '../lookup/reader';

/** The exact tests. No tolerance applies. */
export const guardHelpers = (catalog: Catalog): object => ({
  has: createMemberTest(catalog),
  hasKey: (input: unknown) => catalog.byKey.has(input),
});
