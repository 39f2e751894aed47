import { reverseLookupHelpers } from '../core/api/reverse-lookups';
import { isText } from '../core/base/kinds';
import { lazy } from '../core/base/lazy';
import { IS_MISREAD, type Options, type Row, type Source } from '../core/base/model';
import { createCatalog } from '../core/definition/catalog';
import { readSource, sourceOf } from '../core/definition/source';
import { fold, numberIn, TOLERANCES } from '../core/lookup/tolerance';

/** The items that have one of some marks, in their own order. It makes no pass over the others. */
type Select<Item> = (marks: Iterable<unknown>) => Item[];

export type Find = (property: string, input: unknown) => Row | undefined;

/** What all the subsets of one enum share, so that each costs only what its own members do. */
export interface ParentIndex extends Source {
  readonly isStrict: boolean;
  readonly rowsOf: Select<Row>;
  readonly aliasesOf: Select<[alias: string, key: string | number]>;
  readonly rowsWithForm: Select<Row>;
  readonly find: Find;
}

export function selectBy<Item>(
  items: readonly Item[],
  markOf: (item: Item) => unknown,
): Select<Item> {
  const index = lazy(() => {
    const positions = new Map<unknown, number[]>();
    for (const [at, mark] of items.map(markOf).entries()) {
      if (!positions.has(mark)) positions.set(mark, []);
      positions.get(mark)!.push(at);
    }
    return positions;
  });
  return (marks) =>
    [...marks]
      .flatMap((mark) => index().get(mark) ?? [])
      .sort((left, right) => left - right)
      .map((at) => items[at]!);
}

/** Two spellings have one form if they differ only in what the options ignore. */
export const formOf = (written: unknown, options: Options): unknown =>
  isText(written) ? (numberIn(written, options) ?? fold(written, options)) : written;

/** Looks as the source's enum would, without its default and without asking the enums before it. */
export function createFinder({ rows, options }: Source): Find {
  const properties = ['key', 'value', ...(options.lookups ?? [])];
  const own = { rows, options: { ...options, default: undefined, [IS_MISREAD]: undefined } };
  const helpers = lazy(() => reverseLookupHelpers(createCatalog(own)) as { entryBy: Find });
  return (property, input) =>
    properties.includes(property) ? helpers().entryBy(property, input) : undefined;
}

const indexes = /* @__PURE__ */ new WeakMap<object, ParentIndex>();

export function indexParent(subject: unknown): ParentIndex {
  const known = indexes.get(subject as object);
  if (known) return known;
  const source = readSource(subject);
  const { rows, options } = source;
  const aliases = Object.entries(options.aliases ?? {});
  const index: ParentIndex = {
    ...source,
    isStrict: !aliases.length && !TOLERANCES.some((name) => options[name]),
    rowsOf: selectBy(rows, ({ key }) => key),
    aliasesOf: selectBy(aliases, ([, key]) => key),
    rowsWithForm: selectBy(rows, ({ value }) => formOf(value, options)),
    find: createFinder(source),
  };
  // Our enums never change. A list, a record or a native enum may.
  if (sourceOf(subject)) indexes.set(subject as object, index);
  return index;
}
