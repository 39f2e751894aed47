import ts from 'typescript';
import { groupBy } from '../collections.js';
import { isDeclarationName } from '../script-names.js';
import type { Config } from './config.js';
import { looseOptions, type Outsider } from './outsiders.js';

/** The settings that only say where and whether output goes. */
const OUTPUT_SETTING =
  /^(configFilePath|outDir|rootDir|declarationDir|tsBuildInfoFile|incremental|noEmit|\w*[mM]ap|inlineSources|removeComments)$/;

const checkSettingsOf = ({ options }: Config): string =>
  JSON.stringify(
    Object.entries(options)
      .filter(([name]) => !OUTPUT_SETTING.test(name))
      .sort(),
  );

/** The other tsconfigs that compile the project's own files, under settings of their own. */
export function otherBuildsOf(
  inside: ReadonlySet<string>,
  own: readonly Config[],
  others: readonly Config[],
): Config[] {
  const known = new Set(own.map(checkSettingsOf));
  return others.filter(
    (config) =>
      !known.has(checkSettingsOf(config)) &&
      config.fileNames.some((name) => inside.has(name) && !isDeclarationName(name)),
  );
}

/** For files in no tsconfig: the nearest one's settings, with the files that declare its globals. */
export function looseConfigsFor(
  loose: readonly Outsider[],
  files: readonly ts.SourceFile[],
): Config[] {
  const scripts = files
    .filter((file) => !ts.isExternalModule(file))
    .map(({ fileName }) => fileName);
  return [...groupBy(loose, ({ config }) => config)].map(([config, group]) => ({
    ...config,
    fileNames: [
      ...config.fileNames.filter(isDeclarationName),
      ...scripts,
      ...group.map(({ fileName }) => fileName),
    ],
    references: [],
    options: looseOptions(config.options),
    written: looseOptions({ target: config.options.target, ...config.written }),
  }));
}

/** The enums that other files can use with no import: those of a script, and auto-imports. */
export function globalEnumNamesIn(files: readonly ts.SourceFile[]): string[] {
  const autoImports = new Set(
    files
      .filter(({ isDeclarationFile }) => isDeclarationFile)
      .flatMap(({ text }) => text.match(/(?<=\bconst )\w+(?=: typeof import\()/g) ?? []),
  );
  return files.flatMap((file) =>
    file.statements
      .filter(ts.isEnumDeclaration)
      .map(({ name }) => name.text)
      .filter(
        (name) => autoImports.has(name) || (!ts.isExternalModule(file) && !file.isDeclarationFile),
      ),
  );
}
