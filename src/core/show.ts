import { isPrimitive, isText } from './model';

/** Any value, short and on one line. An object is shown by its type, so none of its code runs. */
export const show = (value: unknown): string =>
  isText(value)
    ? JSON.stringify(value.slice(0, 80))
        // JSON leaves odd spaces, line separators and direction marks as they are: show their bytes.
        .replace(/(?! )[\p{C}\p{Z}]/gu, encodeURI)
        .replace(/(.{18}).+(.{18})/u, '$1...$2')
    : isPrimitive(value) || !value
      ? `${value}`
      : typeof value;

/** As many items as fit in 80 characters, and a count of the rest. */
export const showList = <Item>(
  items: readonly Item[],
  showItem: (item: Item, position: number) => string = show,
  count: number = 8,
): string => {
  const list = items.slice(0, count).map(showItem).join(', ');
  return list[80]
    ? showList(items, showItem, count - 1)
    : items.length > count
      ? `${list} and ${items.length - count} more`
      : list;
};
