import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser'];

/** Playwright's launch options for the Chromium that `CHROMIUM` names, or else the one on `PATH`. */
export function chromiumOptions({ CHROMIUM, PATH = '' }: NodeJS.ProcessEnv = process.env) {
  const candidates = CHROMIUM
    ? [CHROMIUM]
    : PATH.split(delimiter).flatMap((directory) => NAMES.map((name) => join(directory, name)));
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) {
    throw new Error(
      CHROMIUM
        ? `CHROMIUM is set to ${CHROMIUM}, which does not exist.`
        : 'No chromium on PATH. Install it, or set CHROMIUM to its executable.',
    );
  }
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
