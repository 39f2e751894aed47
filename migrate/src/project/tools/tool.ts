import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Edit } from '../../edits.js';
import { isComponent } from '../components.js';
import type { Package } from '../packages.js';
import { foldersUpFrom } from '../paths.js';

/** Texts by their files' names on disk. */
export type Texts = ReadonlyMap<string, string>;

export interface LintFinding {
  readonly rule: string;
  readonly line: number;
  readonly message: string;
  /** The linter's own fix. It is worked out when asked for, as that can take a further run. */
  readonly fix?: () => readonly Edit[];
}

/** Where a project uses a tool. */
export interface Site {
  /** The folder that it runs in, which is that of its configuration if it has one. */
  readonly folder: string;
  /** The name of the configuration's file. */
  readonly config: string | undefined;
  readonly installed: Package | undefined;
}

/** A formatter, a linter or both. Each leaves out the files that it ignores, and throws a `ToolError`. */
export interface Tool {
  readonly name: string;
  readonly packageName: string;
  readonly configName: RegExp;
  /** The field of a `package.json` that can hold its configuration. */
  readonly manifestField?: string;
  readonly format?: (site: Site, texts: Texts) => Texts;
  /** Lints `texts` as if they and `others` were on disk. */
  readonly lint?: (
    site: Site,
    texts: Texts,
    others: Texts,
  ) => ReadonlyMap<string, readonly LintFinding[]>;
  /** The comment that excuses the next line from some rules. */
  readonly excuse?: (rules: readonly string[], reason: string) => string[];
}

/** Why a tool gave no answer. */
export class ToolError extends Error {}

const TIME_LIMIT_IN_MILLISECONDS = 15 * 60_000;

/** A file descriptor of its own, so that a plugin's output cannot mix with the answer. */
const ANSWER_DESCRIPTOR = 3;

/** The gist of what a tool printed as it failed. */
export function failureIn(output: string): ToolError {
  const lines = stripVTControlCharacters(output)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  // Biome marks its message with a cross, below a heading.
  const gist = lines.find((line) => /^[×✖]/.test(line))?.slice(2) ?? lines[0];
  return new ToolError(gist ?? 'it ended without an answer');
}

export function runProgram(
  [command, ...args]: readonly string[],
  cwd: string,
  input = '',
  env = process.env,
): SpawnSyncReturns<string> {
  const result = spawnSync(command!, args, {
    cwd,
    input,
    env,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: TIME_LIMIT_IN_MILLISECONDS,
  });
  // A program that fails at once does not read its input, and says why by itself.
  if (result.error && result.status === null) throw new ToolError(result.error.message);
  return result;
}

export function requireInstalled({ installed }: Site): Package {
  if (!installed) throw new ToolError('it is not installed');
  return installed;
}

/** How to start the command that a package provides. */
export function commandOf({ folder, manifest: { bin } }: Package): string[] {
  const script = typeof bin === 'string' ? bin : Object.values(bin ?? {})[0];
  if (script === undefined) throw new ToolError('its package has no command');
  return [process.execPath, join(folder, script)];
}

/** Puts a question to a tool with an asynchronous API, through a module that runs in its own process. */
export function askWorker<Answer>(worker: URL, site: Site, question: object): Answer {
  const packageFolder = realpathSync(requireInstalled(site).folder);
  // As pnpm's own launcher does, so that a shared configuration finds its plugins.
  const modules = foldersUpFrom(packageFolder).map((folder) => join(folder, 'node_modules'));
  const NODE_PATH = [...modules, process.env.NODE_PATH].filter(Boolean).join(delimiter);
  const { output, stderr } = runProgram(
    [process.execPath, fileURLToPath(worker)],
    site.folder,
    JSON.stringify({ ...question, packageFolder }),
    { ...process.env, NODE_PATH },
  );
  const answer = output[ANSWER_DESCRIPTOR];
  if (!answer) throw failureIn(stderr);
  const reply: { answer: Answer } | { failure: string } = JSON.parse(answer);
  if ('failure' in reply) throw failureIn(reply.failure);
  return reply.answer;
}

const PADDING = '\n\n';

/**
 * Works out which files a formatter ignores, if it does not say. We add blank lines to each text,
 * and a file that still has them afterwards was ignored. A component may keep them anyway, because
 * only its scripts are formatted.
 */
export function formatUnlessIgnored(texts: Texts, format: (texts: Texts) => Texts): Texts {
  const padded = new Map([...texts].map(([name, text]) => [name, text + PADDING]));
  return new Map(
    [...format(padded)]
      .filter(([name, text]) => text !== padded.get(name) || isComponent(name))
      .map(([name, text]) => [
        name,
        text.endsWith(PADDING) ? text.slice(0, -PADDING.length) : text,
      ]),
  );
}
