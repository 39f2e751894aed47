import type { Component, Range } from '../../project/components.js';

// These find where a template holds code. Taking text for code is harmless: it can only leave an enum.

export type Syntax = Component['framework'] | 'angular';

const VALUE = String.raw`\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))`;
const INTERPOLATION = /\{\{(.*?)\}\}/dgs;

const PATTERNS = {
  vue: [
    INTERPOLATION,
    new RegExp(String.raw`(?<=[\s(,])(?:v-|[:@#.])[^\s=>]*${VALUE}`, 'dg'),
    // `:size` is short for `:size="size"`.
    /(?<=\s)(?:v-bind)?:(\w+)(?=\s*[^\s\w=.-]|\s+\w)/dg,
    /\bv-bind\(\s*["']?(.*?)["']?\s*\)\s*[;}!\n]/dg,
  ],
  angular: [
    INTERPOLATION,
    new RegExp(String.raw`(?<=[\s"'])(?:[[(*]|(?:bind|on|bindon)-)[^\s=>]*${VALUE}`, 'dg'),
    /@[a-z]+(?: if)?\s*\((.*?)\)\s*(?:[{;]|@case)/dgs,
    /@let\s([^;]*);/dg,
    /\{([^{},]+),\s*(?:plural|select)/dg,
  ],
};

/** A quoted text that holds nothing which could be markup or code. An apostrophe in prose may not be one. */
const PLAIN_STRING = /'[^'\n{<]*'|"[^"\n{<]*"/g;
const BRACE_OR_STRING = new RegExp(`[{}]|${PLAIN_STRING.source}`, 'y');
const STYLE = /<style\b(?:"[^"]*"|[^>])*>(.*?)<\/style/dgs;

/** Svelte and Astro put code in braces, and nowhere else. */
function inBraces(markup: string): Range[] {
  const styles = matchesOf(markup, STYLE);
  const ranges: Range[] = [];
  for (let start = markup.indexOf('{'); start !== -1;) {
    const style = styles.find((range) => range.start <= start && start < range.end);
    const end = style?.end ?? closingBrace(markup, start);
    if (!style) ranges.push({ start: start + 1, end });
    start = markup.indexOf('{', end);
  }
  return ranges;
}

function closingBrace(markup: string, opening: number): number {
  let depth = 0;
  for (let position = opening; position < markup.length; position++) {
    BRACE_OR_STRING.lastIndex = position;
    const [token = ' '] = BRACE_OR_STRING.exec(markup) ?? [];
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return position;
    position += token.length - 1;
  }
  return markup.length;
}

const matchesOf = (text: string, pattern: RegExp): Range[] =>
  [...text.matchAll(pattern)].flatMap(({ indices }) => {
    const [start, end] = indices?.slice(1).find(Boolean) ?? [];
    return start === undefined || end === undefined ? [] : [{ start, end }];
  });

/** A name in a template's code. */
export interface TemplateName {
  readonly name: string;
  readonly start: number;
  /** The names from which it is reached, `['store']` for `store.Tab`. Unknown after a call or an index. */
  readonly qualifiers: readonly string[] | undefined;
  /** The rest of its expression, on either side. */
  readonly before: string;
  readonly after: string;
}

const IDENTIFIER = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;
const QUALIFIERS = /(?:[\p{ID_Continue}$]+\s*[?!]?\.\s*)*$/u;
const ENDS_IN_DOT = /(?<!\.\.)\.\s*$/;

function namesIn(
  markup: string,
  range: Range,
  isWanted: (name: string) => boolean,
): TemplateName[] {
  const code = markup.slice(range.start, range.end);
  const bare = code.replace(PLAIN_STRING, (text) => ' '.repeat(text.length));
  return [...bare.matchAll(IDENTIFIER)]
    .filter(([name]) => isWanted(name))
    .map(({ 0: name, index }) => {
      const [chain = ''] = QUALIFIERS.exec(code.slice(0, index)) ?? [];
      const before = code.slice(0, index - chain.length);
      const qualifiers = ENDS_IN_DOT.test(before) ? undefined : (chain.match(IDENTIFIER) ?? []);
      return {
        name,
        start: range.start + index,
        qualifiers,
        before,
        after: code.slice(index + name.length),
      };
    });
}

/** Each place where a template's code has one of the wanted names, in order. */
export function findTemplateNames(
  markup: string,
  syntax: Syntax,
  isWanted: (name: string) => boolean,
): TemplateName[] {
  const ranges =
    syntax === 'vue' || syntax === 'angular'
      ? PATTERNS[syntax].flatMap((pattern) => matchesOf(markup, pattern))
      : inBraces(markup);
  const names = ranges.flatMap((range) => namesIn(markup, range, isWanted));
  return [...new Map(names.map((found) => [found.start, found])).values()].sort(
    (first, second) => first.start - second.start,
  );
}

/** The member that follows a name: `Red` in `Color.Red` and `Color['Red']`. */
export function memberAfter({ after }: TemplateName): string | undefined {
  const [, dotted, , quoted] =
    /^\s*(?:[?!]?\.\s*([\p{ID_Continue}$]+)|\[\s*(['"])(.*?)\2\s*\])/u.exec(after) ?? [];
  return dotted ?? quoted;
}

/** `value as Color` and `(color: Color) =>`. */
export const isInType = ({ before, after }: TemplateName): boolean =>
  /\b(as|satisfies)\s+$/.test(before) ||
  (/[(,]\s*\w+\??:\s*$/.test(before) && /^[^(){}]*\)\s*(=>|$)/.test(after));
