import { findOtherChecks, findTools } from '../project/tools/find-tools.js';
import { suppressionsFor } from '../project/tools/eslint.js';
import type { Workspace } from '../project/workspace.js';
import type { RenderedFile } from '../rewrite/render.js';
import { diskNameOf } from '../script-names.js';
import type { Change } from '../write/write-changes.js';
import { format } from './format.js';
import { lint, type OpenFinding } from './lint.js';
import { createSession, type ToolFailure } from './session.js';

/** What the project's own tools made of a conversion. */
export interface Feedback {
  readonly findings: readonly OpenFinding[];
  /** The files that could not take their formatter's layout. */
  readonly unformatted: readonly string[];
  readonly failures: readonly ToolFailure[];
  /** ESLint's lists of suppressed findings that name a changed file. */
  readonly suppressions: readonly string[];
  /** The project's checks that this command cannot run. */
  readonly otherChecks: readonly string[];
}

export interface Tidied {
  readonly changes: readonly Change[];
  readonly feedback: Feedback;
}

export interface TidyTask {
  readonly workspace: Workspace;
  /** The verified texts, by the names that the compiler knows. */
  readonly files: ReadonlyMap<string, RenderedFile>;
  readonly enumNames: readonly string[];
  readonly onProgress: (status: string) => void;
}

const DIRECTIVE = /eslint-disable|biome-ignore/;

/** Has the project's formatter lay out the new texts, and its linters mend and judge them. */
export function tidy({ workspace, files, enumNames, onProgress }: TidyTask): Tidied {
  const created = [...files.values()].flatMap((file) => file.created?.file ?? []);
  const session = createSession(workspace, created, onProgress);
  const texts = new Map([...files].map(([name, { text }]) => [diskNameOf(name), text]));
  // New types can add a finding to a file that did not change, or leave its directive unused.
  const mayBeConcerned = (text: string): boolean =>
    texts.size > 0 && (DIRECTIVE.test(text) || enumNames.some((name) => text.includes(name)));
  const concerned = [...new Set([...workspace.files.keys(), ...files.keys()])]
    .map(diskNameOf)
    .filter((name) => texts.has(name) || mayBeConcerned(session.originalOf(name)));
  const uses = findTools(concerned);

  onProgress('Formatting');
  const formatted = format([...texts.keys()], { texts, unformatted: [] }, uses, session);
  const { draft, findings } = lint(formatted, uses, session);
  return {
    changes: [...draft.texts]
      .map(([fileName, text]) => ({
        fileName,
        original: session.fileOf(fileName).decoded,
        text,
        createdFrom: files.get(fileName)?.created?.home,
      }))
      .sort((first, second) => (first.fileName < second.fileName ? -1 : 1)),
    feedback: {
      findings,
      unformatted: [...new Set(draft.unformatted)],
      failures: session.failures(),
      suppressions: uses.flatMap(({ site }) =>
        suppressionsFor([...draft.texts.keys()], site.folder),
      ),
      otherChecks: findOtherChecks([...texts.keys()]),
    },
  };
}
