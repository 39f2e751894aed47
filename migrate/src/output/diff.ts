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
const hasTextDiff = ({ original }: Change): boolean => original.encoding === 'UTF-8';

const AS_GIT = { context: 3, headerOptions: FILE_HEADERS_ONLY };

/** A change as a unified diff, in the form that `git apply` reads, or nothing if it has none. */
export function diffOf(change: Change, folder: string): string {
  if (!hasTextDiff(change)) return '';
  const { original, text, createdFrom } = change;
  const path = displayPath(folder, realPathOf(change));
  const from = createdFrom ? '/dev/null' : `a/${path}`;
  const texts = [original.byteOrderMark + original.text, original.byteOrderMark + text] as const;
  const patch = createTwoFilesPatch(from, `b/${path}`, ...texts, undefined, undefined, AS_GIT);
  // A tab ends a name that has a space in it.
  return path.includes(' ') ? patch.replace(/^(--- .*)\n(\+\+\+ .*)\n/, '$1\t\n$2\t\n') : patch;
}

export function notesOnDiff(changes: readonly Change[], cwd: string, folder: string): string[] {
  const from = displayPath(cwd, folder);
  const unshown = changes.flatMap((each) =>
    hasTextDiff(each) ? [] : displayPath(cwd, each.fileName),
  );
  return [
    ...(from === '.' ? [] : [`The diff reaches outside this folder, so apply it from ${from}/`]),
    ...unshown.map(
      (name) => `${name} would change too, but is UTF-16 and has no text diff. Use --write.`,
    ),
  ];
}
