import type { WriteStream } from 'node:tty';

const ERASE_LINE = '\r\x1b[K';

export interface Progress {
  readonly show: (status: string) => void;
  readonly clear: () => void;
}

/** One line that is overwritten on a terminal. Anything else gets nothing. */
export function createProgress(stream: WriteStream): Progress {
  if (!stream.isTTY || process.env.TERM === 'dumb') return { show() {}, clear() {} };
  return {
    // Cut to fit, because a line that wraps cannot be overwritten.
    show: (status) => void stream.write(ERASE_LINE + status.slice(0, (stream.columns || 80) - 1)),
    clear: () => void stream.write(ERASE_LINE),
  };
}
