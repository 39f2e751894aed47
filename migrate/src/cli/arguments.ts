import { parseArgs } from 'node:util';
import type { Flags } from '../model.js';
import { UsageError } from '../usage-error.js';

export const HELP = `Usage: define-enum-migrate [paths…] [options]

Rewrites native TypeScript enums as define-enum constants, and type-checks the result.
It prints a diff and writes nothing, unless --write is given.

  paths                 Convert only the enums declared in these files and folders
  -p, --project <path>  The tsconfig, or its folder (default: the nearest tsconfig.json)
      --write           Write the verified changes
      --nominal         Use mirror for every enum, so that a bare string is still refused
      --all             Convert all that can be: move a definition, or fall back to a plain object
      --no-library      Make every enum a plain object, which needs no import and no install
      --mini            Import define-enum/mini, the small entry
      --allow-unchecked Convert an enum even where a use cannot be checked, and list those uses
      --check           Print no diff, and exit 1 while convertible enums remain
      --json            Print the report as JSON
  -h, --help            Print this help
  -v, --version         Print the version

Exit status: 0 done, 1 --check found convertible enums, 2 misuse or failure.
`;

export interface Arguments extends Flags {
  readonly check?: boolean;
  readonly json?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
}

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  write: { type: 'boolean' },
  nominal: { type: 'boolean' },
  all: { type: 'boolean' },
  'no-library': { type: 'boolean' },
  mini: { type: 'boolean' },
  'allow-unchecked': { type: 'boolean' },
  check: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function parse(args: string[]): Arguments {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { 'allow-unchecked': allowUnchecked, 'no-library': noLibrary, ...others } = values;
    return { ...others, allowUnchecked, noLibrary, paths: positionals };
  } catch (error) {
    const [cause] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${cause}. See --help.`);
  }
}

export function readArguments(args: string[]): Arguments {
  const parsed = parse(args);
  if (parsed.write && parsed.check) {
    throw new UsageError('--check never writes, so it cannot go with --write. Give one of them.');
  }
  if (parsed.noLibrary && parsed.mini)
    throw new UsageError('--no-library imports nothing, so it cannot go with --mini. Give one.');
  return parsed;
}
