const MAX_SHOWN_LENGTH = 40;
const MAX_LIST_LENGTH = 100;

/** Makes control characters, line breaks and invisible characters visible. */
const escape = (text: string): string =>
  JSON.stringify(text).replace(
    /(?! )[\p{C}\p{Z}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );

/** The text escaped, on one line and cut short, without quotes. */
export function clip(text: string, maxLength: number = MAX_SHOWN_LENGTH): string {
  for (let end = maxLength; ; end--) {
    const shown = escape(text.slice(0, end)).slice(1, -1);
    if (shown.length <= maxLength) return end < text.length ? `${shown}…` : shown;
  }
}

/** Any value, for a message. An object is shown by its type alone, so none of its code runs. */
export const show = (value: unknown): string =>
  typeof value === 'string'
    ? `"${clip(value)}"`
    : typeof value === 'number' || typeof value === 'boolean' || value == null
      ? `${value}`
      : `(${typeof value})`;

/** The first few items, and a count of the rest. */
export function showList<Item>(
  items: readonly Item[],
  showItem: (item: Item) => string = show,
): string {
  let list = '';
  for (const [shown, item] of items.entries()) {
    const longer = (list && `${list}, `) + showItem(item);
    if (longer.length > MAX_LIST_LENGTH) return `${list} and ${items.length - shown} more`;
    list = longer;
  }
  return list;
}
