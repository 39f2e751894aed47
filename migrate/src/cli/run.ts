import { readFileSync } from 'node:fs';
import type { Migration } from '../migrate.js';
import { UsageError } from '../usage-error.js';
import { HELP, readArguments, type Arguments } from './arguments.js';
import { formatReport } from './format-report.js';
import { print } from './print.js';
import { writeAndPrint } from './write-and-print.js';

const EXIT = { done: 0, enumsRemain: 1, failed: 2 } as const;
const ERASE_LINE = '\r\x1b[K';

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

/** Overwrites one line of a terminal. If stderr is not a terminal, it prints nothing. */
function showProgress(status: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  // Cut to fit, because a line that wraps cannot be overwritten.
  stderr.write(ERASE_LINE + status.slice(0, (stderr.columns || 80) - 1));
}

async function plan(options: Arguments): Promise<Migration> {
  try {
    showProgress('Loading the compiler');
    // Loaded late, so that --help and a mistyped option answer at once.
    const { planMigration } = await import('../migrate.js');
    return planMigration({ ...options, cwd: process.cwd(), onProgress: showProgress });
  } finally {
    showProgress('');
  }
}

async function runMigration(options: Arguments): Promise<number> {
  const { report, changes } = await plan(options);
  const { stdout } = process;
  const text = options.json
    ? `${JSON.stringify(report, undefined, 2)}\n`
    : formatReport(report, options, stdout.isTTY && stdout.hasColors());
  await (report.written ? writeAndPrint(changes, text) : print(text));
  return options.check && report.converted.length > 0 ? EXIT.enumsRemain : EXIT.done;
}

/** Runs the command and gives its exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    const options = readArguments(args);
    if (!options.help && !options.version) return await runMigration(options);
    await print(options.help ? HELP : `${readVersion()}\n`);
    return EXIT.done;
  } catch (error) {
    // A crash must not exit with 1, which tells CI that enums remain.
    console.error('define-enum-migrate:', error instanceof UsageError ? error.message : error);
    return EXIT.failed;
  }
}
