import { groupBy } from '../group-by.js';
import type { Feedback } from '../tidy/tidy.js';

/** What the project's own checks will say of the result, and which of them could not say. */
export function notesOnTools(
  { findings, unformatted, failures, suppressions, otherChecks }: Feedback,
  show: (path: string) => string,
): string[] {
  const byRule = groupBy(findings, ({ tool, rule }) => `${tool} now reports ${rule}`);
  return [
    ...[...byRule].map(([what, group]) => {
      const places = new Set(group.map(({ fileName, line }) => `${show(fileName)}:${line}`));
      const [first, ...others] = new Set(group.map(({ message }) => message.split('\n')[0]));
      return `${what} at ${[...places].join(', ')} of the new text${others.length > 0 ? ', the first being' : ''}: ${first}`;
    }),
    ...unformatted.map(
      (fileName) =>
        `${show(fileName)} is not formatted, because the new layout would move an excused error or other code.`,
    ),
    ...new Set(
      failures.map(({ tool, cause }) => `${tool} could not be asked, so run it yourself: ${cause}`),
    ),
    ...[...new Set(suppressions)].map(
      (path) =>
        `${show(path)} may list findings that are now gone, for which ESLint exits 2. Run it once with --prune-suppressions.`,
    ),
    ...(otherChecks.length > 0
      ? [`This command does not run ${otherChecks.join(' or ')}, which the change may fail.`]
      : []),
  ];
}
