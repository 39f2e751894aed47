import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type ts from 'typescript';
import { groupBy } from '../collections.js';
import { diskNameOf } from '../script-names.js';
import type { DecodedFile } from './encoding.js';
import { isInNodeModules, isWithin } from './paths.js';

/** Why a file is never written. `cause` completes "the file …". */
export interface Protection {
  readonly cause: string;
  readonly advice: string;
}

interface File {
  readonly sourceFile: ts.SourceFile;
  readonly decoded: DecodedFile;
  protection?: Protection;
}

const ANY_WRITE_BIT = 0o222;
/** Only root can keep the owner of another user's file. */
const ROOT = 0;

function isReadOnly(path: string): boolean {
  try {
    // An atomic write replaces the file. So it needs a writable folder, and the file's own mode
    // would not stop it.
    accessSync(dirname(path), constants.W_OK);
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & ANY_WRITE_BIT) === 0;
  } catch {
    return true;
  }
}

function protectionOf(file: File, path: string, root: string): Protection | undefined {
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

// Each name would be verified on its own, and one write would change both.
const TWO_NAMES: Protection = {
  cause: 'is in the project twice, through a link',
  advice: 'Exclude one of its names in the tsconfig.',
};

/** Marks each file that must not be written. */
export function protect(files: Iterable<File>, root: string): void {
  const byPath = groupBy(files, ({ sourceFile }) => realpathSync(diskNameOf(sourceFile.fileName)));
  for (const [path, names] of byPath)
    for (const file of names)
      file.protection = names[1] ? TWO_NAMES : protectionOf(file, path, root);
}
