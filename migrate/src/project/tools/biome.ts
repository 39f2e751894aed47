import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupBy, memoize } from '../../collections.js';
import { lineChanges } from '../../line-changes.js';
import { isBefore } from '../judge.js';
import { entriesOf, findFolderWith, foldersUpFrom, withSlashes } from '../paths.js';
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

/** An entry of Biome's report for GitLab. No other JSON report keeps its shape across versions. */
interface Entry {
  readonly check_name: string;
  readonly description: string;
  readonly location: { readonly path: string; readonly lines: { readonly begin: number } };
}

type Issue = LintFinding & { readonly path: string };

const CONFIG_NAME = /^\.?biome\.jsonc?$/;

const REPORTING = [
  '--reporter=gitlab',
  '--max-diagnostics=none',
  '--no-errors-on-unmatched',
  '--files-ignore-unknown=true',
];

/** Keeps a command line within the shortest limit of any system. */
const FILES_AT_ONCE = 100;

/** The folder that holds all that its configuration can extend. */
const rootOf = ({ folder }: Site): string =>
  findFolderWith('.git', folder) ??
  foldersUpFrom(folder).findLast((above) =>
    entriesOf(above).some((name) => CONFIG_NAME.test(name)),
  ) ??
  folder;

/** Biome cannot lint standard input, so it runs on copies. Gives its findings and the copies' new texts. */
function runOnCopies(
  site: Site,
  args: readonly string[],
  texts: Texts,
  others: Texts,
): { issues: Issue[]; texts: Texts } {
  const root = rootOf(site);
  const command = [...commandOf(requireInstalled(site)), ...args, ...REPORTING];
  return inShadowOf(root, new Map([...others, ...texts]), (shadowOf) => {
    const names = [...texts.keys()];
    const batches = groupBy(names.entries(), ([index]) => Math.floor(index / FILES_AT_ONCE));
    const nameOf = (path: string): string =>
      names.find((name) =>
        [site.folder, root].some((base) => resolve(shadowOf(base), path) === shadowOf(name)),
      ) ?? withSlashes(path);
    const issues = [...batches.values()].flatMap((batch) => {
      const paths = batch.map(([, name]) => shadowOf(name));
      const { status, stdout, stderr } = runProgram([...command, ...paths], shadowOf(site.folder));
      if (status !== 0 && !stdout.startsWith('[')) throw failureIn(stderr);
      return (JSON.parse(stdout || '[]') as Entry[]).map(
        ({ check_name, description, location }) => ({
          rule: check_name,
          message: description,
          path: nameOf(location.path),
          line: location.lines.begin,
        }),
      );
    });
    return {
      issues,
      texts: new Map(names.map((name) => [name, readFileSync(shadowOf(name), 'utf8')])),
    };
  });
}

function lint(site: Site, texts: Texts, others: Texts): Map<string, LintFinding[]> {
  const { issues } = runOnCopies(site, ['check', '--formatter-enabled=false'], texts, others);
  const isRule = (name: string): boolean => name.startsWith('lint/');
  const { version = '' } = requireInstalled(site).manifest;
  // Ask for each fix separately. Otherwise the run that sorts the imports would also sort an enum's
  // keys, and we would refuse the whole fix.
  const alone = (name: string): string[] =>
    name.startsWith('assist/') && !isBefore(version, '2.6') ? [`--only=${name}`] : [];
  const fixedFor = memoize((name: string): Texts => {
    const args = isRule(name)
      ? ['lint', `--only=${name.slice('lint/'.length)}`]
      : ['check', '--formatter-enabled=false', '--linter-enabled=false', ...alone(name)];
    return runOnCopies(site, [...args, '--write'], texts, others).texts;
  });
  const findingOf = (issue: Issue): LintFinding => ({
    ...issue,
    fix: () =>
      lineChanges(texts.get(issue.path)!, fixedFor(issue.rule).get(issue.path)!)
        // Biome fixes a rule in the whole file, so take only the change to this line. Sorting
        // imports is the exception: it is one fix that moves many lines.
        .filter(({ oldLines }) => !isRule(issue.rule) || oldLines.includes(issue.line)),
  });
  // Version 1 leaves unsorted imports out of its report.
  const unsorted = version.startsWith('1.')
    ? [...texts].filter(([path, text]) => fixedFor('organizeImports').get(path) !== text)
    : [];
  const message = 'The imports are not sorted.';
  const sorting = unsorted.map(([path]) => ({ rule: 'organizeImports', message, path, line: 1 }));
  const byFile = groupBy([...issues, ...sorting], ({ path }) => path);
  return new Map([...texts.keys()].map((name) => [name, (byFile.get(name) ?? []).map(findingOf)]));
}

export const biome: Tool = {
  name: 'Biome',
  packageName: '@biomejs/biome',
  configName: CONFIG_NAME,
  format: (site, texts) =>
    formatUnlessIgnored(
      texts,
      (padded) => runOnCopies(site, ['format', '--write'], padded, new Map()).texts,
    ),
  lint,
  excuse: (rules, reason) => rules.map((rule) => `// biome-ignore ${rule}: ${reason}`),
};
