import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { DecodedFile } from '../project/encoding.js';
import { UsageError } from '../usage-error.js';
import { isHeld, persist } from './persist.js';
import { flushFolder, stage, temporaryPathsFor, type Staged } from './staging.js';

export interface Change {
  /** On disk. */
  readonly fileName: string;
  readonly original: DecodedFile;
  readonly text: string;
  /** For a new module: the file that its enums come from. Its `original` is then empty. */
  readonly createdFrom?: string;
}

/** Where a change is written, past any link. */
export const realPathOf = ({ fileName, createdFrom }: Change): string =>
  createdFrom
    ? join(fs.realpathSync(dirname(fileName)), basename(fileName))
    : fs.realpathSync(fileName);

/** A set of files that have been replaced, and whose originals still stand beside them. */
export interface PendingWrite {
  /** Removes the originals. Gives a line for each that could not be. */
  readonly finish: () => string[];
  /** Puts the originals back, which needs no free space, and says how that went. */
  readonly undo: () => string;
}

/** Retries a step of cleaning up. Gives the cause if it keeps failing. */
function failureOf(step: () => void): string | undefined {
  try {
    persist(step);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function remove(path: string): string[] {
  const cause = failureOf(() => fs.existsSync(path) && fs.unlinkSync(path));
  return cause === undefined ? [] : [`Delete ${path}, which could not be removed: ${cause}`];
}

function restore({ path, oldPath, createdFrom }: Staged): string[] {
  if (createdFrom) return remove(path);
  const cause = failureOf(() => fs.renameSync(oldPath, path));
  return cause === undefined
    ? []
    : [`${path} stays converted: ${cause}\nIts original is ${oldPath}.`];
}

function undo(staged: readonly Staged[], replaced: ReadonlySet<Staged>): string {
  const problems = staged.flatMap((file) =>
    replaced.has(file) ? restore(file) : [file.newPath, file.oldPath].flatMap(remove),
  );
  return problems.join('\n') || 'Every file is as it was.';
}

function requireUnchanged({ path, before, createdFrom }: Staged): void {
  const exists = fs.existsSync(path);
  if (createdFrom ? !exists : exists && fs.readFileSync(path).equals(before)) return;
  throw new UsageError(`${path} changed during the run.`);
}

/** Replaces every file or none. All are written in full before the first takes its original's place. */
export function beginWrite(changes: readonly Change[]): PendingWrite {
  const staged: Staged[] = [];
  const replaced = new Set<Staged>();
  let current = '';
  try {
    for (const change of changes) {
      const { fileName, original, text, createdFrom } = change;
      current = fileName;
      const path = realPathOf(change);
      const bytes = { before: original.bytes, after: original.encode(text) };
      const file = { path, createdFrom, ...bytes, ...temporaryPathsFor(path) };
      staged.push(file);
      stage(file);
    }
    staged.forEach(requireUnchanged);
    for (const file of staged) {
      current = file.path;
      persist(() => fs.renameSync(file.newPath, file.path), isHeld);
      replaced.add(file);
    }
    for (current of new Set(staged.map(({ path }) => dirname(path)))) flushFolder(current);
  } catch (error) {
    const { message } = error as Error;
    const cause = error instanceof UsageError ? message : `Cannot write ${current}: ${message}`;
    throw new UsageError(
      `${cause}\n${undo(staged, replaced)} Remove the cause and run the command again.`,
    );
  }
  return {
    finish: () => staged.flatMap(({ oldPath }) => remove(oldPath)),
    undo: () => undo(staged, replaced),
  };
}
