import { fstatSync, writeFileSync } from 'node:fs';
import { UsageError } from '../usage-error.js';

function writeToStream(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // The callback has the error too.
    process.stdout.on('error', () => {});
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** Prints all of a text, or fails with the cause. */
export async function print(text: string): Promise<void> {
  try {
    const { fd } = process.stdout;
    // On a file, the stream would report a partial write as a success.
    if (fstatSync(fd).isFile()) writeFileSync(fd, text);
    else await writeToStream(text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A reader such as `head` may close the pipe early, which is no failure.
    if (code !== 'EPIPE') throw new UsageError(`Cannot print to standard output: ${message}`);
  }
}
