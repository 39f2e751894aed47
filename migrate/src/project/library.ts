import { basename } from 'node:path';
import ts from 'typescript';
import type { Config } from './config.js';
import { isTooOld, OLDEST_COMPILER } from './judge.js';
import { findFolderWith } from './paths.js';

export const LIBRARY = 'define-enum';
export const MINI = 'define-enum/mini';

export const PLUG_AND_PLAY =
  "This project uses Yarn Plug'n'Play, whose packages this command cannot read. Run " +
  '`yarn config set nodeLinker node-modules && yarn install`, then this command, and switch back afterwards.';

export const usesPlugAndPlay = (directory: string): boolean =>
  findFolderWith('.pnp.cjs', directory) !== undefined;

export function canImportLibrary(
  { fileName, impliedNodeFormat: mode }: ts.SourceFile,
  options: ts.CompilerOptions,
  entry: string,
  cache?: ts.ModuleResolutionCache,
): boolean {
  const found = ts.resolveModuleName(entry, fileName, options, ts.sys, cache, undefined, mode);
  // Require types. If only JavaScript resolved, the library would be `any`, and every conversion
  // would pass the check.
  return !!found.resolvedModule?.extension.endsWith('ts');
}

/** Such as `"target" is ES5 by default`. */
function describeSetting({ written }: Config, name: string, value: string): string {
  return `"${name}" is ${value}${written[name] === undefined ? ' by default' : ''}`;
}

/** Why a tsconfig's compiler cannot read the library's types at all, and what to do. */
export function findCompilerProblem(config: Config, shownPath: string): string | undefined {
  const { judge, options } = config;
  if (isTooOld(judge)) {
    return `${shownPath} is compiled by TypeScript ${judge.installed}, and define-enum needs ${OLDEST_COMPILER} or later. Upgrade TypeScript.`;
  }
  if (options.moduleResolution === ts.ModuleResolutionKind.Classic) {
    const setting = describeSetting(config, 'moduleResolution', 'classic');
    return `In ${shownPath} ${setting}, which finds no package. Set it to "bundler" or "nodenext".`;
  }
  return undefined;
}

/** Names the setting behind an error in the library's own types, and says what to do. */
export function explainLibraryError(config: Config, shownPath: string, message: string): string {
  const { target = ts.ScriptTarget.Latest, lib, noLib } = config.options;
  const libs = lib?.map((name) => basename(name, '.d.ts').replace(/^lib\./, '')).join(', ');
  const setting = noLib
    ? '"noLib" is set'
    : libs === undefined || target < ts.ScriptTarget.ES2015
      ? describeSetting(config, 'target', ts.ScriptTarget[target])
      : `"lib" is ${libs}`;
  return `The types of define-enum do not compile under ${shownPath}, where ${setting}. ${message}\nSet "target" and "lib" to "es2022" or later.`;
}
