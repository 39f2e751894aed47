import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { loadNativeApi, type NativeApi } from './native-api.js';
import { findInstalled } from './packages.js';

export type CompilerApi = typeof ts;

/** The compiler that decides whether a result compiles. Analysis always uses the bundled one. */
export interface Judge {
  /**
   * If the project's compiler is the native one, this is the bundled API. It then only lists the
   * tsconfig's files.
   */
  readonly api: CompilerApi;
  readonly native?: NativeApi;
  /** The version that the project has installed, if it has one. */
  readonly installed: string | undefined;
}

export const OLDEST_COMPILER = '5.4';

const FIRST_NATIVE_COMPILER = '7.0';

export const isBefore = (version: string, limit: string): boolean =>
  version.localeCompare(limit, 'en', { numeric: true }) < 0;

export const isTooOld = ({ installed }: Judge): boolean =>
  installed !== undefined && isBefore(installed, OLDEST_COMPILER);

/** Whether the bundled compiler stands in for one that the project has. */
export const isStandIn = ({ api, native, installed }: Judge): boolean =>
  installed !== undefined && api === ts && !native && installed !== ts.version;

/** Whether the project's compiler may know settings that the one in `api` does not. */
export const isAheadOfApi = ({ api, installed }: Judge): boolean =>
  installed !== undefined && isBefore(api.version, installed);

/** The project's own compiler where it can be called, and otherwise the bundled one. */
export function findJudge(directory: string): Judge {
  const own = findInstalled('typescript', directory);
  const installed = own?.manifest.version;
  const bundled = { api: ts, installed };
  if (!own || installed === undefined || installed === ts.version || isTooOld(bundled))
    return bundled;
  try {
    const folder = realpathSync(own.folder);
    return isBefore(installed, FIRST_NATIVE_COMPILER)
      ? { api: createRequire(import.meta.url)(folder), installed }
      : { api: ts, native: loadNativeApi(folder), installed };
  } catch {
    // The report says that the bundled compiler stood in.
    return bundled;
  }
}
