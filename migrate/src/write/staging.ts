import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from './persist.js';

/** A file by its real path, with its bytes before and after. */
export interface Staged {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
  /** For a file that does not exist yet: the one whose mode and owner it gets. */
  readonly createdFrom?: string;
  /** These two temporary files stand beside it until the whole write is finished or undone. */
  readonly newPath: string;
  readonly oldPath: string;
}

const OWNER_ONLY = 0o600;
const MODE_BITS = 0o7777;
const GROUP_BITS = 0o2070;
const OTHERS_BITS = 0o7;
/** Leaves room for the suffix within the usual limit of 255 bytes to a name. */
const NAME_LENGTH = 60;

export function temporaryPathsFor(path: string): Pick<Staged, 'newPath' | 'oldPath'> {
  const stem = join(
    dirname(path),
    `.${basename(path).slice(0, NAME_LENGTH)}.${randomBytes(4).toString('hex')}`,
  );
  return { newPath: `${stem}.new`, oldPath: `${stem}.old` };
}

/** Lowers the group's rights to those that everyone has. */
const withoutGroupRights = (mode: number): number =>
  mode & (~GROUP_BITS | ((mode & OTHERS_BITS) << 3));

function copyAccess(original: fs.Stats, descriptor: number): void {
  const created = fs.fstatSync(descriptor);
  let mode = original.mode & MODE_BITS;
  try {
    if (created.uid !== original.uid || created.gid !== original.gid)
      fs.fchownSync(descriptor, original.uid, original.gid);
  } catch (error) {
    // A user can give a file only to a group that they are in. If that fails, the file keeps the
    // user's own group.
    if (created.uid !== original.uid || !/^(EPERM|EINVAL)$/.test(codeOf(error))) throw error;
    mode = withoutGroupRights(mode);
  }
  // A disk without modes gives all files the same one, and may refuse to set it.
  if ((created.mode & MODE_BITS) !== mode) fs.fchmodSync(descriptor, mode);
}

/** Creates a file with the owner and mode of another, flushes it, and reads it back. */
function createLike(original: fs.Stats, path: string, bytes: Buffer): void {
  const descriptor = fs.openSync(path, 'wx', OWNER_ONLY);
  try {
    for (let done = 0; done < bytes.length;) {
      // A write that reaches a limit writes fewer bytes without an error. Only the next write
      // fails.
      const written = fs.writeSync(descriptor, bytes, done);
      if (written === 0) throw new Error('the disk took no more of it');
      done += written;
    }
    copyAccess(original, descriptor);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  if (!fs.readFileSync(path).equals(bytes))
    throw new Error('it does not read back as it was written');
}

/** Writes the new text, and keeps the original under a second name, so that undoing is a rename. */
export function stage({ path, before, after, newPath, oldPath, createdFrom }: Staged): void {
  const original = fs.statSync(createdFrom ?? path);
  createLike(original, newPath, after);
  if (createdFrom) return;
  try {
    fs.linkSync(path, oldPath);
  } catch {
    // Disks without hard links give various errors, so copy on any. A real fault stops the copy too.
    createLike(original, oldPath, before);
  }
}

/** Flushes a folder, so that its renames survive a crash. Windows and some network disks cannot. */
export function flushFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!/^(EINVAL|ENOTSUP)$/.test(codeOf(error))) throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}
