import { isText } from '../core/base/kinds';
import {
  IS_MISREAD,
  type IsMisread,
  type Options,
  type Row,
  type Source,
} from '../core/base/model';
import { createCatalog } from '../core/definition/catalog';
import { refuse } from '../core/errors/definition-error';
import { showList } from '../core/errors/show';
import { createValueResolver } from '../core/lookup/resolver';
import { allSpellings, soleMatch } from '../core/lookup/spellings';
import { fold } from '../core/lookup/tolerance';
import { createFinder, formOf, selectBy, type Find, type ParentIndex } from './parent-index';

// In the parent, 'MB' and 'mb' may be two members. Without the first, ignoreCase would guess.

/** Refuses a subset in which a removed value and one kept member differ only in what is ignored. */
export function checkValuesApart(parent: ParentIndex, subset: Source): void {
  const { options } = subset;
  const catalog = createCatalog(subset);
  const resolve = createValueResolver(catalog, options);
  const spellings = allSpellings(catalog).filter(({ needs }) => !needs || options[needs]);
  const spellingsWithForm = selectBy(spellings, ({ written }) => formOf(written, options));
  const misread = parent
    .rowsWithForm(new Set(spellings.map(({ written }) => formOf(written, options))))
    .filter(({ value }) => isText(value) && !catalog.byValue.has(value) && resolve(value))
    .filter(({ value }) => soleMatch(spellingsWithForm([formOf(value, options)])));
  if (!misread.length) return;
  const keys = showList(misread.map(({ key }) => key));
  refuse(
    `Tolerance would read the removed ${keys} as another member: keep it, or turn that option off.`,
  );
}

/**
 * Finds the answers that the subset gives in place of a removed member. It keeps to the options that
 * the subset was made with, so an enum that is derived from it may accept such an input on purpose.
 */
export function createMisreadTest(
  parent: ParentIndex,
  subset: Source,
  keptKeys: ReadonlySet<unknown>,
): IsMisread {
  const findInSubset = createFinder(subset);

  /** Whether the enum that asks has since been given an alias for this text. */
  const isNewAlias = (text: string, options: Options): boolean =>
    Object.entries(options.aliases ?? {}).some(
      ([alias, key]) =>
        parent.options.aliases?.[alias] !== key && fold(alias, options) === fold(text, options),
    );

  /** Under `allowDuplicates`, the kept row has each lookup value that it shares with a removed one. */
  const findAmong = (...rows: [kept: Row, removed: Row]): Find =>
    createFinder({ rows, options: { ...subset.options, aliases: undefined } });

  return function (input, entry, property = 'value') {
    if (parent.options[IS_MISREAD]?.call(this, input, entry, property)) return true;
    const meant = parent.find(property, input);
    if (!meant || keptKeys.has(meant.key) || meant.value === entry.value) return false;
    const found = findInSubset(property, input);
    if (found?.value !== entry.value) return false;
    return ['key', 'value'].includes(property)
      ? !isNewAlias(`${input}`, this)
      : !subset.options.allowDuplicates ||
          findAmong(found, meant)(property, input)?.key === meant.key;
  };
}
