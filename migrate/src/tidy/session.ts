import { memoize } from '../collections.js';
import { codeOf } from '../project/sources.js';
import type { ToolUse } from '../project/tools/find-tools.js';
import { ToolError, type Texts } from '../project/tools/tool.js';
import type { Project, ProjectFile } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';

/** What formatting and linting both need. Files go by their names on disk. */
export interface Session {
  readonly uses: readonly ToolUse[];
  /** The new texts in their current state. */
  readonly texts: Texts;
  /** The files that were not formatted, since that would change their meaning or move an expected error. */
  readonly unformatted: Set<string>;
  readonly fileOf: (fileName: string) => ProjectFile;
  readonly originalOf: (fileName: string) => string;
  readonly textOf: (fileName: string) => string;
  /** Takes the proposed texts that add no type error to the current ones, and names their files. */
  readonly accept: (proposed: Texts) => string[];
  /** Gives nothing if the tool fails, now or earlier. */
  readonly ask: <Answer>(use: ToolUse, question: () => Answer) => Answer | undefined;
  /** The tools that failed, each with the cause. */
  readonly failures: ReadonlyMap<ToolUse, string>;
  readonly onProgress: (status: string) => void;
}

export const pick = (fileNames: readonly string[], textOf: (fileName: string) => string): Texts =>
  new Map(fileNames.map((fileName) => [fileName, textOf(fileName)]));

/** A new layout can move an error from under `@ts-expect-error`, and a linter's fix can be wrong. */
function verified(proposed: Texts, current: Texts, fileOf: Session['fileOf']): string[] {
  const moduleOf = (name: string): string => fileOf(name).sourceFile.fileName;
  const [before, after] = [current, new Map([...current, ...proposed])].map((own) => {
    const texts = new Map([...own].map(([name, text]) => [moduleOf(name), codeOf(name, text)]));
    const compile = memoize((project: Project) => project.compile({ texts }));
    return (name: string): number => compile(fileOf(name).project).errorsIn(moduleOf(name)).length;
  });
  return [...proposed.keys()].filter((name) => !after!(name) || after!(name) <= before!(name));
}

export function createSession(
  files: readonly ProjectFile[],
  first: Texts,
  uses: readonly ToolUse[],
  onProgress: Session['onProgress'],
): Session {
  const byDiskName = new Map(files.map((file) => [diskNameOf(file.sourceFile.fileName), file]));
  const fileOf = (name: string): ProjectFile => byDiskName.get(name)!;
  const failures = new Map<ToolUse, string>();
  const texts = new Map(first);
  return {
    uses,
    texts,
    unformatted: new Set(),
    fileOf,
    originalOf: (name) => fileOf(name).decoded.text,
    textOf: (name) => texts.get(name) ?? fileOf(name).decoded.text,
    accept(proposed) {
      const taken = verified(proposed, texts, fileOf);
      for (const name of taken) texts.set(name, proposed.get(name)!);
      return taken;
    },
    ask(use, question) {
      if (use.isSetByScript) failures.set(use, 'only a script names its configuration');
      try {
        return failures.has(use) ? undefined : question();
      } catch (error) {
        if (!(error instanceof ToolError)) throw error;
        failures.set(use, error.message);
        return undefined;
      }
    },
    failures,
    onProgress,
  };
}
