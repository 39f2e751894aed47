import { ts } from 'ts-morph';
import { groupBy } from '../group-by.js';
import type { Workspace } from '../project/workspace.js';

/** Source that can import an enum. JavaScript is left out, being mostly build output. */
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.vue', '.svelte', '.astro'];
const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const WORD = /[\p{ID_Continue}$]+/gu;

/** For each name, the files that hold it and that no tsconfig includes: tests, say, or components. */
export function findUnseenMentions(
  { root, files }: Workspace,
  names: ReadonlySet<string>,
): Map<string, string[]> {
  const mentions = ts.sys
    .readDirectory(root, EXTENSIONS, undefined, ['**/*'])
    .filter((fileName) => !files.has(fileName) && !DECLARATION_FILE.test(fileName))
    .flatMap((fileName) =>
      [...new Set(ts.sys.readFile(fileName)?.match(WORD))]
        .filter((word) => names.has(word))
        .map((name) => ({ name, fileName })),
    );
  const byName = groupBy(mentions, ({ name }) => name);
  return new Map([...byName].map(([name, group]) => [name, group.map(({ fileName }) => fileName)]));
}
