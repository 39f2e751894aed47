import { distinct, groupBy } from '../collections.js';
import { displayPath } from '../project/paths.js';
import { suppressionsFor } from '../project/tools/eslint.js';
import { findOtherChecks, findTools } from '../project/tools/find-tools.js';
import type { Workspace } from '../project/workspace.js';
import type { RenderedFile } from '../rewrite/render.js';
import { diskNameOf } from '../script-names.js';
import type { Change } from '../write/write-changes.js';
import { format } from './format.js';
import { lint, type OpenFinding } from './lint.js';
import { createSession } from './session.js';

interface TidyTask {
  readonly workspace: Workspace;
  /** The verified texts, by the names that the compiler knows. */
  readonly files: ReadonlyMap<string, RenderedFile>;
  readonly enumNames: readonly string[];
  readonly cwd: string;
  readonly onProgress: (status: string) => void;
}

const DIRECTIVE = /eslint-disable|biome-ignore/;

function notesOnFindings(findings: readonly OpenFinding[], cwd: string): string[] {
  const byRule = groupBy(findings, ({ tool, rule }) => `${tool} now reports ${rule}`);
  return [...byRule].map(([what, group]) => {
    const places = distinct(
      group.map(({ fileName, line }) => `${displayPath(cwd, fileName)}:${line}`),
    );
    const [first, second] = distinct(group.map(({ message }) => message.split('\n')[0]));
    return `${what} at ${places.join(', ')} of the new text${second ? ', the first being' : ''}: ${first}`;
  });
}

/** Runs the project's formatter and linters over the new texts. The notes say what they could not put right. */
export function tidy(task: TidyTask): { changes: Change[]; toolNotes: string[] } {
  const { workspace, files, enumNames, cwd, onProgress } = task;
  const created = [...files.values()].flatMap((file) => file.created?.file ?? []);
  const all = [...workspace.files.values(), ...created];
  const texts = new Map([...files].map(([name, { text }]) => [diskNameOf(name), text]));
  // New types can add a finding to a file that did not change, or leave its directive unused.
  const mayBeConcerned = (text: string): boolean =>
    texts.size > 0 && (DIRECTIVE.test(text) || enumNames.some((name) => text.includes(name)));
  const concerned = all.flatMap(({ sourceFile: { fileName }, decoded }) =>
    files.has(fileName) || mayBeConcerned(decoded.text) ? diskNameOf(fileName) : [],
  );
  const session = createSession(all, texts, findTools(concerned), onProgress);

  onProgress('Formatting');
  format([...texts.keys()], session);
  const findings = lint(session);
  const changed = [...session.texts.keys()].sort();
  const changes = changed.map((fileName) => ({
    fileName,
    original: session.fileOf(fileName).decoded,
    text: session.textOf(fileName),
    createdFrom: files.get(fileName)?.created?.home,
  }));

  const suppressions = session.uses.flatMap(({ folder }) => suppressionsFor(changed, folder));
  const otherChecks = findOtherChecks(changed).join(' or ');
  const toolNotes = distinct([
    ...notesOnFindings(findings, cwd),
    ...[...session.unformatted].map(
      (name) =>
        `${displayPath(cwd, name)} is not formatted, because the new layout would move an excused error or other code.`,
    ),
    ...[...session.failures].map(
      ([{ tool }, cause]) => `${tool.name} could not be asked, so run it yourself: ${cause}`,
    ),
    ...suppressions.map(
      (path) =>
        `${displayPath(cwd, path)} may list findings that are now gone, for which ESLint exits 2. Run it once with --prune-suppressions.`,
    ),
    ...(otherChecks
      ? [`This command does not run ${otherChecks}, which the change may fail.`]
      : []),
  ]);
  return { changes, toolNotes };
}
