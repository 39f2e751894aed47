import { extname } from 'node:path';

export const COMPONENT_EXTENSIONS = ['.vue', '.svelte', '.astro'];

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Script extends Range {
  /** What its tag says, such as ` setup lang="ts"`. */
  readonly attributes: string;
}

/** A Vue, Svelte or Astro file, taken apart. Each text keeps the positions and lines of the file. */
export interface Component {
  readonly framework: 'vue' | 'svelte' | 'astro';
  readonly scripts: readonly Script[];
  /** The scripts, with all else blanked. */
  readonly code: string;
  /** The template and styles, with scripts and comments blanked. */
  readonly markup: string;
  readonly isTyped: boolean;
  readonly hasJsx: boolean;
}

const FRONT_MATTER = /^(\s*---)(.*?)\r?\n---/s;
const COMMENT_OR_SCRIPT =
  /<!--.*?-->|(?<=(?:^|>)[ \t]*)<script(\s(?:"[^"]*"|'[^']*'|[^>"'])*?)?(?:\/>|>(.*?)<\/script\s*>)/dgms;
const HOLDS_DATA = /\btype=["']?(?!module|\w+\/(java|type)script|["'])/;

export const isComponent = (fileName: string): boolean =>
  COMPONENT_EXTENSIONS.includes(extname(fileName));

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** The text with `inside` applied to the ranges, which are in order, and `outside` to the rest. */
function mapRanges(
  text: string,
  ranges: readonly Range[],
  { inside = String, outside = String }: Partial<Record<'inside' | 'outside', typeof blank>>,
): string {
  const parts = ranges.map(
    ({ start, end }, index) =>
      outside(text.slice(ranges[index - 1]?.end ?? 0, start)) + inside(text.slice(start, end)),
  );
  return parts.join('') + outside(text.slice(ranges.at(-1)?.end ?? 0));
}

export function readComponent(fileName: string, text: string): Component {
  const framework = extname(fileName).slice(1) as Component['framework'];
  const [, fence, front] = (framework === 'astro' && FRONT_MATTER.exec(text)) || [];
  const scripts: Script[] =
    fence && front
      ? [{ start: fence.length, end: fence.length + front.length, attributes: '' }]
      : [];
  const hidden: Range[] = [...scripts];

  for (const match of mapRanges(text, scripts, { inside: blank }).matchAll(COMMENT_OR_SCRIPT)) {
    const [whole, attributes = ''] = match;
    const [start, end] = match.indices?.[2] ?? [];
    if (whole.startsWith('<!--'))
      hidden.push({ start: match.index, end: match.index + whole.length });
    if (start === undefined || end === undefined || HOLDS_DATA.test(attributes)) continue;
    scripts.push({ start, end, attributes });
    hidden.push({ start, end });
  }

  const says = (pattern: RegExp): boolean =>
    scripts.some(({ attributes }) => pattern.test(attributes));
  return {
    framework,
    scripts,
    code: mapRanges(text, scripts, { outside: blank }),
    markup: mapRanges(text, hidden, { inside: blank }),
    isTyped: framework === 'astro' || says(/\blang=["']?(ts|typescript)/),
    hasJsx: says(/\blang=["']?[jt]sx/),
  };
}

/** A component's scripts as a module. Its framework supplies the default export. */
export const moduleOf = ({ code }: Component): string =>
  /\bexport\s+default\b/.test(code) ? code : `${code}\nexport default null as any`;
