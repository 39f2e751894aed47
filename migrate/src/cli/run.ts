import { readFileSync } from 'node:fs';
import { UsageError } from '../usage-error.js';
import { HELP, readArguments, type Arguments } from './arguments.js';
import { formatReport } from './format-report.js';
import { createProgress } from './progress.js';

const EXIT = { done: 0, enumsRemain: 1, failed: 2 } as const;

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

async function runMigration(options: Arguments): Promise<number> {
  const { stdout, stderr } = process;
  const progress = createProgress(stderr);
  let report;
  try {
    progress.show('Loading the compiler');
    // Loaded late, so that --help and a mistyped option answer at once.
    const { migrate } = await import('../migrate.js');
    report = migrate({ ...options, cwd: process.cwd(), onProgress: progress.show });
  } finally {
    progress.clear();
  }
  stdout.write(
    options.json
      ? `${JSON.stringify(report, undefined, 2)}\n`
      : formatReport(report, options, stdout.isTTY && stdout.hasColors()),
  );
  return options.check && report.converted.length > 0 ? EXIT.enumsRemain : EXIT.done;
}

/** Runs the command and gives its exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    const options = readArguments(args);
    if (!options.help && !options.version) return await runMigration(options);
    process.stdout.write(options.help ? HELP : `${readVersion()}\n`);
    return EXIT.done;
  } catch (error) {
    // A crash must not exit with 1, which tells CI that enums remain.
    console.error('define-enum-migrate:', error instanceof UsageError ? error.message : error);
    return EXIT.failed;
  }
}
