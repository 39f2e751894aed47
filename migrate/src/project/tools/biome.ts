import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { groupBy } from '../../group-by.js';
import { lineChanges } from '../../line-changes.js';
import { memoize } from '../../memoize.js';
import { isBefore } from '../judge.js';
import { findFolderWith, foldersUpFrom, withSlashes } from '../paths.js';
import { inShadowOf } from './shadow-folder.js';
import {
  commandOf,
  failureIn,
  formatUnlessIgnored,
  requireInstalled,
  runProgram,
  type LintFinding,
  type Site,
  type Texts,
  type Tool,
} from './tool.js';

/** An entry of the report for GitLab, which is the one in JSON that keeps its shape across versions. */
interface Issue {
  readonly check_name: string;
  readonly description: string;
  readonly location: { readonly path: string; readonly lines: { readonly begin: number } };
}

const CONFIG_NAMES = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'];

/** Keeps a command line within the shortest limit of any system. */
const FILES_AT_ONCE = 100;

/** The folder that holds all that its configuration can extend. */
const rootOf = ({ folder }: Site): string =>
  findFolderWith('.git', folder) ??
  foldersUpFrom(folder).findLast((above) =>
    CONFIG_NAMES.some((name) => existsSync(join(above, name))),
  ) ??
  folder;

/** Biome reports no finding for its standard input, so it runs on copies. Gives what became of them. */
function runOnCopies(
  site: Site,
  args: readonly string[],
  texts: Texts,
  others: Texts,
): { issues: Issue[]; texts: Texts } {
  const root = rootOf(site);
  const command = [
    ...commandOf(requireInstalled(site)),
    ...args,
    '--reporter=gitlab',
    '--max-diagnostics=none',
    '--no-errors-on-unmatched',
    '--files-ignore-unknown=true',
  ];
  return inShadowOf(root, new Map([...others, ...texts]), (shadowOf) => {
    const names = [...texts.keys()];
    const batches = groupBy(names.entries(), ([index]) => Math.floor(index / FILES_AT_ONCE));
    const issues = [...batches.values()].flatMap((batch): Issue[] => {
      const { status, stdout, stderr } = runProgram(
        [...command, ...batch.map(([, name]) => shadowOf(name))],
        shadowOf(site.folder),
      );
      if (status !== 0 && !stdout.startsWith('[')) throw failureIn(stderr);
      return JSON.parse(stdout || '[]');
    });
    const nameOf = ({ location: { path } }: Issue): string =>
      names.find((name) =>
        [site.folder, root].some((base) => resolve(shadowOf(base), path) === shadowOf(name)),
      ) ?? withSlashes(path);
    return {
      issues: issues.map((issue) => ({
        ...issue,
        location: { ...issue.location, path: nameOf(issue) },
      })),
      texts: new Map(names.map((name) => [name, readFileSync(shadowOf(name), 'utf8')])),
    };
  });
}

function lint(site: Site, texts: Texts, others: Texts): Map<string, LintFinding[]> {
  const { issues } = runOnCopies(site, ['check', '--formatter-enabled=false'], texts, others);
  const isRule = (name: string): boolean => name.startsWith('lint/');
  const { version = '' } = requireInstalled(site).manifest;
  // Or a fix that sorts an enum's keys would come with the one for imports, and both be refused.
  const alone = (name: string): string[] =>
    name.startsWith('assist/') && !isBefore(version, '2.6') ? [`--only=${name}`] : [];
  const fixedFor = memoize((name: string): Texts => {
    const args = isRule(name)
      ? ['lint', `--only=${name.slice('lint/'.length)}`]
      : ['check', '--formatter-enabled=false', '--linter-enabled=false', ...alone(name)];
    return runOnCopies(site, [...args, '--write'], texts, others).texts;
  });
  const findingOf = ({
    check_name: rule,
    description,
    location: { path, lines },
  }: Issue): LintFinding => ({
    rule,
    line: lines.begin,
    message: description,
    fix: () =>
      lineChanges(texts.get(path)!, fixedFor(rule).get(path)!)
        // A rule is fixed throughout the file. Sorting is one fix, however many lines it moves.
        .filter(({ oldLines }) => !isRule(rule) || oldLines.includes(lines.begin)),
  });
  // Version 1 leaves unsorted imports out of its report.
  const unsorted = version.startsWith('1.')
    ? [...texts].filter(([path, text]) => fixedFor('organizeImports').get(path) !== text)
    : [];
  const sorting = unsorted.map(([path]) => ({
    check_name: 'organizeImports',
    description: 'The imports are not sorted.',
    location: { path, lines: { begin: 1 } },
  }));
  const byFile = groupBy([...issues, ...sorting], ({ location }) => location.path);
  return new Map([...texts.keys()].map((name) => [name, (byFile.get(name) ?? []).map(findingOf)]));
}

export const biome: Tool = {
  name: 'Biome',
  packageName: '@biomejs/biome',
  configName: /^\.?biome\.jsonc?$/,
  format: (site, texts) =>
    formatUnlessIgnored(
      texts,
      (padded) => runOnCopies(site, ['format', '--write'], padded, new Map()).texts,
    ),
  lint,
  excuse: (rules, reason) => rules.map((rule) => `// biome-ignore ${rule}: ${reason}`),
};
