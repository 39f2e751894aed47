import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { memoize } from '../../collections.js';
import { findInstalled } from '../packages.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** One piece of code in a template. */
export interface Fragment {
  /** As TypeScript. It is the file's own text wherever the template's language allows. */
  readonly code: string;
  /** In the file. */
  readonly start: number;
  /**
   * A `pattern` declares names. A `fixed` value cannot be edited, such as the shorthand `:size` for
   * `:size="size"`.
   */
  readonly role: 'value' | 'fixed' | 'pattern';
}

/** What a framework's parser says of a component. */
export interface Parsed {
  /** Missing where the parser does not tell. */
  readonly scripts?: readonly Range[];
  /** Missing where the template is in a language of its own, or has errors. */
  readonly fragments?: readonly Fragment[];
  /** The file that holds the template, as the component names it. */
  readonly source?: string;
}

/** The type parameters that a script's tag declares, as Vue's `generic` and Svelte's `generics` do. */
export const typeParametersIn = (text: string, list: unknown): Fragment[] =>
  typeof list === 'string'
    ? [{ code: `<${list}>() => {}`, start: text.indexOf(list), role: 'fixed' }]
    : [];

const requireFrom = memoize((folder: string) => createRequire(join(realpathSync(folder), 'x.js')));

/**
 * Calls the project's own copy of a parser. The parser is resolved from the `framework` package,
 * because the project may list only that. Gives `undefined` if the parser is missing or fails, and
 * the template then counts as unread.
 */
export function askParser<Api, Result>(
  { name, framework }: { readonly name: string; readonly framework: string },
  fileName: string,
  ask: (api: Api) => Result,
): Result | undefined {
  const installed = findInstalled(framework, dirname(fileName));
  try {
    return installed && ask(requireFrom(installed.folder)(name));
  } catch {
    return undefined;
  }
}
