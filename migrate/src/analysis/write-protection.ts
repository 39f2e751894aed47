import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { groupBy } from '../group-by.js';
import { memoize } from '../memoize.js';
import type { Protection } from '../obstacles.js';
import { isInNodeModules, isWithin } from '../project/paths.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';

const ANY_WRITE_BIT = 0o222;
/** The one user who can give a new file to another. */
const ROOT = 0;

function isReadOnly(path: string): boolean {
  try {
    // An atomic write replaces the file, so it needs the folder and would ignore the file's mode.
    accessSync(dirname(path), constants.W_OK);
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & ANY_WRITE_BIT) === 0;
  } catch {
    return true;
  }
}

function protectionOf(file: ProjectFile, path: string, root: string): Protection | undefined {
  if (file.sourceFile.isDeclarationFile) {
    return { cause: 'is a declaration file', advice: 'Move that code to a .ts file.' };
  }
  if (isInNodeModules(path)) {
    return { cause: 'is a link into node_modules', advice: 'Replace the link with a copy.' };
  }
  if (!isWithin(root, path)) {
    const advice =
      'Use a tsconfig in a folder that holds this file too. It need only list yours in "references".';
    return { cause: "lies outside the tsconfig's folder", advice };
  }
  if (file.decoded.fault) {
    const cause = `${file.decoded.fault}, so it cannot be written back faithfully`;
    return { cause, advice: 'Save the file as UTF-8.' };
  }
  if (isReadOnly(path)) {
    return { cause: 'or its folder is read-only', advice: 'Make it writable.' };
  }
  const { nlink, uid } = statSync(path);
  if (nlink > 1) {
    const advice = 'Replace the other name with a symbolic link or a copy.';
    return { cause: 'has a second hard link, which would keep the old text', advice };
  }
  const user = process.geteuid?.() ?? ROOT;
  if (user !== ROOT && user !== uid) {
    return { cause: 'belongs to another user', advice: 'Run the command as its owner.' };
  }
  return undefined;
}

/** Tells why a file must not be written, if so. */
export type FindProtection = (file: ProjectFile) => Protection | undefined;

export function findProtections({ files, root }: Workspace): FindProtection {
  const realPath = memoize(({ sourceFile }: ProjectFile) =>
    realpathSync(diskNameOf(sourceFile.fileName)),
  );
  const byRealPath = groupBy(files.values(), realPath);
  return memoize((file) => {
    // Each name would be verified apart from the other, and one write would change both.
    if (byRealPath.get(realPath(file))?.[1]) {
      const cause = 'is in the project twice, through a link';
      return { cause, advice: 'Exclude one of its names in the tsconfig.' };
    }
    return protectionOf(file, realPath(file), root);
  });
}
