import { extname } from 'node:path';
import { parseAstro } from './templates/astro.js';
import type { Fragment, Parsed, Range } from './templates/parser.js';
import { parseSvelte } from './templates/svelte.js';
import { parseVue } from './templates/vue.js';

export const COMPONENT_EXTENSIONS = ['.vue', '.svelte', '.astro'];

interface Script extends Range {
  /** What its tag says, such as ` setup lang="ts"`. */
  readonly attributes: string;
}

/** A Vue, Svelte or Astro file, taken apart. Each text keeps the positions and lines of the file. */
export interface Component {
  readonly framework: 'vue' | 'svelte' | 'astro';
  readonly scripts: readonly Script[];
  /** The scripts, with all else blanked. */
  readonly code: string;
  /** All but the scripts. */
  readonly markup: string;
  /** The code in the markup, if the framework's parser could read it. */
  readonly fragments: readonly Fragment[] | undefined;
  /** The file that holds the template, as the component names it. */
  readonly templateSource: string | undefined;
  readonly isTyped: boolean;
  readonly hasJsx: boolean;
}

const FRONT_MATTER = /^(\s*---)(.*?)\r?\n---/s;
const COMMENT_OR_BLOCK =
  /<!--.*?-->|(?<=(?:^|[>}])[ \t]*)<(script|style)(\s(?:"[^"]*"|'[^']*'|[^>"'])*?)?(?:\/>|>(.*?)<\/\1\s*>)/dgms;
const HOLDS_DATA = /\btype=["']?(?!module|\w+\/(java|type)script|["'])/;

export const isComponent = (fileName: string): boolean =>
  COMPONENT_EXTENSIONS.includes(extname(fileName));

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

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

/** Finds scripts and styles by their tags, so that it works without the framework's parser too. */
function findBlocks(text: string, hasFrontMatter: boolean): (Script & { readonly tag: string })[] {
  const [, fence, front] = (hasFrontMatter && FRONT_MATTER.exec(text)) || [];
  const frontMatter =
    fence && front
      ? [{ start: fence.length, end: fence.length + front.length, attributes: '', tag: 'script' }]
      : [];
  const matches = mapRanges(text, frontMatter, { inside: blank }).matchAll(COMMENT_OR_BLOCK);
  const blocks = [...matches].flatMap(({ 1: tag = '', 2: attributes = '', indices }) => {
    const [start, end] = indices?.[3] ?? [];
    return start === undefined || end === undefined ? [] : { start, end, attributes, tag };
  });
  return [...frontMatter, ...blocks];
}

const PARSERS = { vue: parseVue, svelte: parseSvelte, astro: parseAstro };

export function readComponent(fileName: string, text: string): Component {
  const framework = extname(fileName).slice(1) as Component['framework'];
  const blocks = findBlocks(text, framework === 'astro');
  const parse = (input: string): Parsed | undefined => PARSERS[framework](fileName, input);
  // Svelte's parser refuses a block that is meant for a preprocessor.
  const parsed = parse(text) ?? parse(mapRanges(text, blocks, { inside: blank }));
  const withAttributes = ({ start, end }: Range): Script => {
    const tag = text.lastIndexOf('<script', start - 1);
    return { start, end, attributes: text.slice(tag + '<script'.length, start - 1) };
  };
  // If a script has an attribute, Astro ships it unchanged. Such a script cannot use the page's
  // imports.
  const holdsCode = (attributes: string): boolean =>
    framework === 'astro' ? attributes.trim() === '' : !HOLDS_DATA.test(attributes);
  const scripts =
    parsed?.scripts?.map(withAttributes).sort((first, second) => first.start - second.start) ??
    blocks.filter(({ tag, attributes }) => tag === 'script' && holdsCode(attributes));

  const says = (pattern: RegExp): boolean =>
    scripts.some(({ attributes }) => pattern.test(attributes));
  return {
    framework,
    scripts,
    code: mapRanges(text, scripts, { outside: blank }),
    markup: mapRanges(text, scripts, { inside: blank }),
    fragments: parsed?.fragments,
    templateSource: parsed?.source,
    isTyped: framework === 'astro' || says(/\blang=["']?(ts|typescript)/),
    hasJsx: says(/\blang=["']?[jt]sx/),
  };
}

/** A component's scripts as a module. Its framework supplies the default export. */
export const moduleOf = ({ code }: Component): string =>
  /\bexport\s+default\b/.test(code) ? code : `${code}\nexport default null as any`;
