/** A virus scanner or an indexer can hold a new file for a moment. */
const PAUSES_IN_MILLISECONDS = [10, 50, 200, 500];

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** Whether an error is one of those that Windows gives while another program holds the file. */
export const isHeld = (error: unknown): boolean => /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error));

/** Tries a step a few times while its error may pass, and throws the last one. */
export function persist(step: () => void, mayPass: (error: unknown) => boolean = () => true): void {
  for (const pause of PAUSES_IN_MILLISECONDS) {
    try {
      return step();
    } catch (error) {
      if (!mayPass(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  step();
}
