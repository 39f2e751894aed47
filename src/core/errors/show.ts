import { isText } from '../base/kinds';

/** A long text keeps this many characters at each end. */
const EDGE_WIDTH = 17;
const TEXT_WIDTH = 37;
const LIST_WIDTH = 80;
export const LIST_LENGTH = 8;
const LARGEST_SHOWN_BIGINT = 1e36;

/**
 * What cannot be seen, or cannot stand between quotes. DI is Unicode's "default
 * ignorable", and U+2800 is the blank Braille pattern.
 */
const NEEDS_ESCAPE = /(?! )[\p{C}\p{Z}\p{DI}\u2800"\\]/gu;
/** Most text passes this test, which is much quicker. */
const PLAIN = /^[\w .-]*$/;
const HAS_SHORT_ESCAPE = '\n\r\t"\\';

function escapeCharacter(character: string): string {
  if (HAS_SHORT_ESCAPE.includes(character)) return JSON.stringify(character).slice(1, -1);
  const hex = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`;
}

const escape = (text: string): string => text.replace(NEEDS_ESCAPE, escapeCharacter);

/** As many of the characters as fit in one edge, each whole and escaped. */
function fitEdge(characters: readonly string[]): string[] {
  let width = 0;
  return characters.map(escape).filter((escaped) => (width += escaped.length) <= EDGE_WIDTH);
}

/** Text on one line, with JavaScript escapes, and without its middle if it is long. */
export function abridge(text: string): string {
  if (text.length <= TEXT_WIDTH && PLAIN.test(text)) return text;
  const whole = escape(text.slice(0, TEXT_WIDTH + 1));
  if (whole.length <= TEXT_WIDTH) return whole;
  const start = fitEdge([...text.slice(0, TEXT_WIDTH)]);
  const end = fitEdge([...text.slice(-TEXT_WIDTH)].reverse()).reverse();
  return `${start.join('')}...${end.join('')}`;
}

function showObject(value: unknown): string {
  try {
    return Array.isArray(value) ? 'an array' : 'an object';
  } catch {
    return 'a revoked proxy';
  }
}

/** Any value, short and on one line. An object is shown by its kind, so none of its code runs. */
export function show(value: unknown): string {
  if (isText(value)) return `"${abridge(value)}"`;
  switch (typeof value) {
    case 'bigint':
      return Math.abs(Number(value)) > LARGEST_SHOWN_BIGINT ? 'a huge bigint' : `${value}n`;
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    case 'object':
      return value ? showObject(value) : 'null';
    default:
      return `${value}`;
  }
}

/** Like `show`, with an instance's class. It may run the value's code, so it is not for input. */
export function showArgument(value: unknown): string {
  const shown = show(value);
  const className = shown === 'an object' && (value as object).constructor?.name;
  return className && className !== 'Object' ? `an instance of ${abridge(className)}` : shown;
}

/** A row by its key, or any item, and by its position if it came in a list. */
export const showRow = (key: unknown, index?: number): string =>
  index === undefined ? show(key) : `${show(key)} at index ${index}`;

/** The first item, as many more as fit on a short line, and a count of the rest. */
export function showList<Item>(
  items: readonly Item[],
  showItem: (item: Item) => string = show,
  count = items.length,
): string {
  const shown = items.slice(0, LIST_LENGTH).map(showItem);
  while (shown.length > 1 && shown.join(', ').length > LIST_WIDTH) shown.pop();
  const rest = count - shown.length;
  return shown.join(', ') + (rest ? ` and ${rest} more` : '');
}
