import { isText } from '../core/base/kinds';
import { lazy } from '../core/base/lazy';
import {
  IS_MISREAD,
  type IsMisread,
  type Options,
  type Primitive,
  type Row,
  type Source,
} from '../core/base/model';
import { buildEnum } from '../core/build-enum';
import { createCatalog } from '../core/definition/catalog';
import { refuse } from '../core/errors/definition-error';
import { showList } from '../core/errors/show';
import { createValueResolver } from '../core/lookup/resolver';
import { allSpellings, soleMatch, type Spelling } from '../core/lookup/spellings';
import { fold, numberIn } from '../core/lookup/tolerance';

// In the parent, 'MB' and 'mb' may be two members. Without the first, ignoreCase would guess.

/** Refuses a subset in which a removed value and one kept member differ only in what is ignored. */
export function checkValuesApart(subset: Source, removed: readonly Row[]): void {
  const { options } = subset;
  const catalog = createCatalog(subset);
  const resolve = createValueResolver(catalog, options);
  const formOf = (written: unknown): unknown =>
    isText(written) ? (numberIn(written, options) ?? fold(written, options)) : written;
  const spellingsByForm = lazy(() => {
    const index = new Map<unknown, Spelling[]>();
    for (const spelling of allSpellings(catalog)) {
      if (spelling.needs && !options[spelling.needs]) continue;
      const form = formOf(spelling.written);
      index.set(form, [...(index.get(form) ?? []), spelling]);
    }
    return index;
  });
  const hasTwin = (value: Primitive): boolean =>
    !!soleMatch(spellingsByForm().get(formOf(value)) ?? []);
  const misread = removed.filter(
    ({ value }) => !catalog.byValue.has(value) && resolve(value) && hasTwin(value),
  );
  if (!misread.length) return;
  const keys = showList(misread.map(({ key }) => key));
  refuse(
    `Tolerance would read the removed ${keys} as another member: keep it, or turn that option off.`,
  );
}

type Find = (property: string, text: string) => Row | undefined;

/** Looks as the source's enum would, without its default and without asking the enums before it. */
function createFinder({ rows, options }: Source): Find {
  const properties = ['key', 'value', ...(options.lookups ?? [])];
  const subject = lazy(
    () =>
      buildEnum({ rows, options: { ...options, default: undefined, [IS_MISREAD]: undefined } }) as {
        entryBy: Find;
      },
  );
  return (property, text) =>
    properties.includes(property) ? subject().entryBy(property, text) : undefined;
}

/**
 * Finds the answers that the subset gives in place of a removed member. It keeps to the options that
 * the subset was made with, so an enum that is derived from it may accept such a text on purpose.
 */
export function createMisreadTest(
  parent: Source,
  subset: Source,
  removed: readonly Row[],
): IsMisread {
  const removedKeys = new Set(removed.map(({ key }) => key));
  // The kept rows come first, so that they have whatever they share with a removed one.
  const findInParent = createFinder({ ...parent, rows: [...subset.rows, ...removed] });
  const findInSubset = createFinder(subset);

  /** Whether the enum that asks has since been given an alias for this text. */
  const isNewAlias = (text: string, options: Options): boolean =>
    Object.entries(options.aliases ?? {}).some(
      ([alias, key]) =>
        parent.options.aliases?.[alias] !== key && fold(alias, options) === fold(text, options),
    );

  return function (text, entry, property = 'value') {
    if (parent.options[IS_MISREAD]?.call(this, text, entry, property)) return true;
    const meant = findInParent(property, text);
    if (!meant || !removedKeys.has(meant.key) || meant.value === entry.value) return false;
    if (['key', 'value'].includes(property) && isNewAlias(text, this)) return false;
    return findInSubset(property, text)?.value === entry.value;
  };
}
