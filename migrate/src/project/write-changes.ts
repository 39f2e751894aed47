import { existsSync, readFileSync } from 'node:fs';
import { writeFileSync } from 'atomically';
import { UsageError } from '../usage-error.js';
import type { DecodedFile } from './encoding.js';

export interface Change {
  readonly fileName: string;
  readonly original: DecodedFile;
  readonly text: string;
}

const messageOf = (error: unknown): string => (error as Error).message;

/** Puts the original bytes back, and says how that went. */
function restore(written: readonly Change[]): string {
  const stuck = written.flatMap(({ fileName, original }) => {
    try {
      writeFileSync(fileName, original.bytes);
      return [];
    } catch (error) {
      return [`${fileName} stays converted, because restoring it failed: ${messageOf(error)}`];
    }
  });
  return stuck.join('\n') || 'Every file is as it was. Remove the cause and run the command again.';
}

/** Writes every change or none, since they were verified together. Each write is atomic. */
export function writeChanges(changes: readonly Change[]): void {
  for (const { fileName, original } of changes) {
    if (!existsSync(fileName) || !readFileSync(fileName).equals(original.bytes)) {
      throw new UsageError(
        `${fileName} changed during the run, so nothing was written. Run the command again.`,
      );
    }
  }
  changes.forEach(({ fileName, original, text }, done) => {
    try {
      writeFileSync(fileName, original.encode(text));
    } catch (error) {
      const outcome = restore(changes.slice(0, done));
      throw new UsageError(`Cannot write ${fileName}: ${messageOf(error)}\n${outcome}`);
    }
  });
}
