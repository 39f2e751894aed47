import { createRequire } from 'node:module';
import { ts } from 'ts-morph';
import { findInstalled } from './packages.js';

export type CompilerApi = typeof ts;

/** The compiler that decides whether a result compiles. Analysis always uses the bundled one. */
export interface Judge {
  readonly api: CompilerApi;
  /** The version that the project has installed, if it has one. */
  readonly installed: string | undefined;
}

export const OLDEST_COMPILER = '5.4';

/** From this version on the compiler is a native program, and has no stable API. */
const FIRST_NATIVE_COMPILER = '7.0';

export function isBefore(version: string, limit: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map((part) => Number.parseInt(part));
  const [limitMajor = 0, limitMinor = 0] = limit.split('.').map(Number);
  return major === limitMajor ? minor < limitMinor : major < limitMajor;
}

export const isTooOld = ({ installed }: Judge): boolean =>
  installed !== undefined && isBefore(installed, OLDEST_COMPILER);

/** Whether the bundled compiler stands in for one that the project has. */
export const isStandIn = ({ api, installed }: Judge): boolean =>
  installed !== undefined && api === ts && installed !== ts.version;

function loadCompiler(folder: string): CompilerApi | undefined {
  try {
    const api: Partial<CompilerApi> = createRequire(import.meta.url)(folder);
    return api.createProgram ? (api as CompilerApi) : undefined;
  } catch {
    // The report says that the bundled compiler stood in.
    return undefined;
  }
}

/** The project's own compiler where it can be called, and otherwise the bundled one. */
export function findJudge(directory: string): Judge {
  const own = findInstalled('typescript', directory);
  const installed = own?.manifest.version;
  if (!own || installed === undefined || installed === ts.version) return { api: ts, installed };
  const isCallable =
    !isBefore(installed, OLDEST_COMPILER) && isBefore(installed, FIRST_NATIVE_COMPILER);
  return { api: (isCallable && loadCompiler(own.folder)) || ts, installed };
}
