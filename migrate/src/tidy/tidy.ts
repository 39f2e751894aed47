import { findOtherChecks, findTools } from '../project/tools/find-tools.js';
import type { Workspace } from '../project/workspace.js';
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
  readonly files: ReadonlyMap<string, { readonly text: string }>;
  readonly enumNames: readonly string[];
  readonly onProgress: (status: string) => void;
}

const DIRECTIVE = /eslint-disable|biome-ignore/;

/** Has the project's formatter lay out the new texts, and its linters mend and judge them. */
export function tidy({ workspace, files, enumNames, onProgress }: TidyTask): Tidied {
  const session = createSession(workspace, onProgress);
  const texts = new Map([...files].map(([name, { text }]) => [diskNameOf(name), text]));
  // New types can add a finding to a file that did not change, or leave its directive unused.
  const mayBeConcerned = (text: string): boolean =>
    texts.size > 0 && (DIRECTIVE.test(text) || enumNames.some((name) => text.includes(name)));
  const concerned = [...workspace.files.keys()]
    .map(diskNameOf)
    .filter((name) => texts.has(name) || mayBeConcerned(session.originalOf(name)));
  const uses = findTools(concerned);

  onProgress('Formatting');
  const formatted = format([...texts.keys()], { texts, unformatted: [] }, uses, session);
  const { draft, findings } = lint(formatted, uses, session);
  return {
    changes: [...draft.texts]
      .map(([fileName, text]) => ({ fileName, original: session.fileOf(fileName).decoded, text }))
      .sort((first, second) => (first.fileName < second.fileName ? -1 : 1)),
    feedback: {
      findings,
      unformatted: [...new Set(draft.unformatted)],
      failures: session.failures(),
      otherChecks: findOtherChecks([...texts.keys()]),
    },
  };
}
