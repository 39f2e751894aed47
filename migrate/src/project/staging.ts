import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A file, by its real path, with what it must hold now and what it is to hold. */
export interface Replacement {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/** The two files that stand beside an original until the set is finished or undone. */
export interface Staged extends Replacement {
  readonly newPath: string;
  readonly oldPath: string;
}

const OWNER_ONLY = 0o600;
const MODE_BITS = 0o7777;
/** Leaves room for the suffix within the usual limit of 255 bytes to a name. */
const NAME_LENGTH = 60;
const NO_HARD_LINKS = /^(EPERM|ENOTSUP|EOPNOTSUPP|ENOSYS|EMLINK|EXDEV)$/;

export function planStaging(replacement: Replacement): Staged {
  const { path } = replacement;
  const stem = join(
    dirname(path),
    `.${basename(path).slice(0, NAME_LENGTH)}.${randomBytes(4).toString('hex')}`,
  );
  return { ...replacement, newPath: `${stem}.new`, oldPath: `${stem}.old` };
}

/** Creates a file with the owner and mode of another, flushes it, and reads it back. */
function createLike(original: fs.Stats, path: string, bytes: Buffer): void {
  const descriptor = fs.openSync(path, 'wx', OWNER_ONLY);
  try {
    for (let done = 0; done < bytes.length;) {
      // A write that meets a limit comes up short, and only the next one fails.
      const written = fs.writeSync(descriptor, bytes, done);
      if (written === 0) throw new Error('the disk took no more of it');
      done += written;
    }
    const { uid, gid } = fs.fstatSync(descriptor);
    if (uid !== original.uid || gid !== original.gid)
      fs.fchownSync(descriptor, original.uid, original.gid);
    fs.fchmodSync(descriptor, original.mode & MODE_BITS);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  if (!fs.readFileSync(path).equals(bytes))
    throw new Error('it does not read back as it was written');
}

/** Writes the new text, and keeps the original under a second name, so that undoing is a rename. */
export function stage({ path, before, after, newPath, oldPath }: Staged): void {
  const original = fs.statSync(path);
  createLike(original, newPath, after);
  try {
    fs.linkSync(path, oldPath);
  } catch (error) {
    if (!NO_HARD_LINKS.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    createLike(original, oldPath, before);
  }
}

/** Makes the renames in a folder last. Windows and some network disks cannot, and say so. */
export function flushFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!/^(EINVAL|ENOTSUP)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}
