import { lazy } from '../base/lazy';
import { indexProperty, type Catalog } from '../definition/catalog';
import { refuse } from '../errors/definition-error';
import { show } from '../errors/show';
import { createResolver, createValueResolver, type Resolve } from '../lookup/resolver';

const helperNameOf = (property: string): string =>
  `by${property.replace(/./, (initial) => initial.toUpperCase())}`;

/** The helpers that find an entry by a part of it. A miss gives the default, if there is one. */
export function reverseLookupHelpers(catalog: Catalog): object {
  const { options, entries, byKey, byAlias, defaultEntry } = catalog;
  const resolveKey = createResolver({ own: byKey, aliases: byAlias }, options, 'key');
  const resolveValue = createValueResolver(catalog, options);
  const ordinalResolver = lazy(() =>
    createResolver({ own: new Map(entries.entries()) }, options, 'ordinal'),
  );
  const resolveOrdinal: Resolve = (input) => ordinalResolver()(input);
  const resolvers = new Map<string, Resolve>()
    .set('key', resolveKey)
    .set('value', resolveValue)
    .set('ordinal', resolveOrdinal);

  const keyBy = (resolve: Resolve) => (input: unknown) => (resolve(input) ?? defaultEntry)?.key;

  const helpers: Record<string, unknown> = {
    byValue: keyBy(resolveValue),
    byOrdinal: keyBy(resolveOrdinal),
    fromKey: (input: unknown) => (resolveKey(input) ?? defaultEntry)?.value,
    entryBy(property: string, input: unknown) {
      const resolve =
        resolvers.get(property) ??
        refuse(`There is no lookup ${show(property)}: add it to the option lookups.`);
      return resolve(input) ?? defaultEntry;
    },
  };

  for (const property of options.lookups ?? []) {
    const name = helperNameOf(property);
    if (name in helpers) {
      refuse(
        `The lookup ${show(property)} would add ${name}, which is taken: rename the property.`,
      );
    }
    const resolve =
      resolvers.get(property) ??
      createResolver({ own: indexProperty(catalog, property) }, options, property);
    resolvers.set(property, resolve);
    helpers[name] = keyBy(resolve);
  }
  return helpers;
}
