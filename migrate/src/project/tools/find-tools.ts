import { dirname } from 'node:path';
import { distinct, groupBy, memoize } from '../../collections.js';
import {
  dependenciesOf,
  findInstalled,
  packagesAround,
  readPackage,
  type Package,
} from '../packages.js';
import { entriesOf, foldersUpFrom } from '../paths.js';
import { biome } from './biome.js';
import { dprint } from './dprint.js';
import { eslint, isFlatConfig } from './eslint.js';
import { prettier } from './prettier.js';
import type { Site, Tool } from './tool.js';

const TOOLS = [prettier, biome, dprint, eslint];

/** Checks and generators that may fail after a conversion, and that we never run. */
const OTHER_CHECKS = [
  ...['oxlint', 'oxfmt', 'xo', 'standard', 'ts-standard', 'tslint'],
  ...['size-limit', 'bundlewatch', 'bundlesize'],
  ...['@microsoft/api-extractor', 'typedoc'],
  ...['ts-json-schema-generator', 'typescript-json-schema', 'tsoa'],
];

/** A tool that the project configures or lists, with the files that it covers from one folder. */
export interface ToolUse extends Site {
  readonly tool: Tool;
  /**
   * Whether the tool's only configuration is one that a script names. Running the tool with its
   * defaults would then mislead.
   */
  readonly isSetByScript: boolean;
  readonly fileNames: readonly string[];
}

function configIn(folder: string, { configName, manifestField }: Tool): string | undefined {
  // Take the last name, so that ESLint's flat configuration overrides an old one beside it.
  const file = entriesOf(folder).findLast((name) => configName.test(name));
  const isInManifest = manifestField !== undefined && manifestField in readPackage(folder).manifest;
  return file ?? (isInManifest ? 'package.json' : undefined);
}

function isGivenConfig({ name }: Tool, folder: string): boolean {
  // To Prettier, -c means --check.
  const flag = name === prettier.name ? '--config' : '(-c|--config|--config-path)';
  const command = new RegExp(`\\b${name.toLowerCase()} ([^&|;]* )?${flag}[ =]`);
  return packagesAround(folder)
    .flatMap(({ manifest }) => Object.values(manifest.scripts ?? {}))
    .some((script) => command.test(script));
}

function usesOf(tool: Tool, fileNames: readonly string[]): ToolUse[] {
  const configOf = memoize((folder: string) => configIn(folder, tool));
  /** The folder that configures the tool, or else the package that lists it. */
  const homeOf = memoize((directory: string): string | undefined => {
    const configured = foldersUpFrom(directory).filter(configOf);
    const lists = ({ manifest }: Package): boolean =>
      dependenciesOf(manifest).includes(tool.packageName);
    const flat = configured.find((folder) => isFlatConfig(configOf(folder)!));
    return flat ?? configured[0] ?? packagesAround(directory).find(lists)?.folder;
  });
  return [...groupBy(fileNames, (name) => homeOf(dirname(name)))].flatMap(([folder, group]) => {
    if (folder === undefined) return [];
    const installed =
      findInstalled(tool.packageName, folder) ??
      findInstalled(tool.packageName, dirname(group[0]!));
    const config = configOf(folder);
    const isSetByScript = !config && isGivenConfig(tool, folder);
    return { tool, folder, config, installed, isSetByScript, fileNames: group };
  });
}

export const findTools = (fileNames: readonly string[]): ToolUse[] =>
  TOOLS.flatMap((tool) => usesOf(tool, fileNames));

/** The further checks that the packages around these files list. */
export function findOtherChecks(fileNames: readonly string[]): string[] {
  const listed = distinct(fileNames.map((name) => dirname(name)))
    .flatMap(packagesAround)
    .flatMap(({ manifest }) => dependenciesOf(manifest));
  return OTHER_CHECKS.filter((name) => listed.includes(name));
}
