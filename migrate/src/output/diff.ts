import { realpathSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { displayPath, findFolderWith, isWithin } from '../project/paths.js';
import { realPathOf, type Change } from '../write/write-changes.js';

/** The folder from which a diff applies. git takes no path that leads out of the folder it runs in. */
export function diffFolderFor(changes: readonly Change[], cwd: string, root: string): string {
  const isAllWithin = changes.every((change) => isWithin(realpathSync(cwd), realPathOf(change)));
  return isAllWithin ? realpathSync(cwd) : (findFolderWith('.git', root) ?? root);
}

/** git and patch read bytes, and would not find the lines of a UTF-16 file. */
export const hasTextDiff = ({ original }: Change): boolean => original.encoding === 'UTF-8';

/** A change as a unified diff, in the form that `git apply` reads, or nothing if it has none. */
export function diffOf(change: Change, folder: string): string {
  if (!hasTextDiff(change)) return '';
  const { original, text, createdFrom } = change;
  const path = displayPath(folder, realPathOf(change));
  const mark = original.hasByteOrderMark ? '\uFEFF' : '';
  const patch = createTwoFilesPatch(
    createdFrom ? '/dev/null' : `a/${path}`,
    `b/${path}`,
    mark + original.text,
    mark + text,
    undefined,
    undefined,
    {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    },
  );
  // A tab ends a name that has a space in it.
  return path.includes(' ') ? patch.replace(/^(--- .*)\n(\+\+\+ .*)\n/, '$1\t\n$2\t\n') : patch;
}
