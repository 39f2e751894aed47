import { findProtections } from '../analysis/write-protection.js';
import type { ToolUse } from '../project/tools/find-tools.js';
import { ToolError, type Texts } from '../project/tools/tool.js';
import type { ProjectFile, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { createTypeGuard, type TypeGuard } from './type-guard.js';

/** The new texts as far as they have come. */
export interface Draft {
  readonly texts: Texts;
  /** The files whose new layout would have changed their meaning or moved an excused error. */
  readonly unformatted: readonly string[];
}

export interface ToolFailure {
  readonly tool: string;
  readonly cause: string;
}

/** What formatting and linting both need. Files go by their names on disk. */
export interface Session {
  readonly fileOf: (fileName: string) => ProjectFile;
  readonly originalOf: (fileName: string) => string;
  readonly isWritable: (fileName: string) => boolean;
  readonly verified: TypeGuard;
  /** Gives nothing if the tool fails, now or earlier. */
  readonly ask: <Answer>(use: ToolUse, question: () => Answer) => Answer | undefined;
  /** Of the tools that the project chose. */
  readonly failures: () => ToolFailure[];
  readonly onProgress: (status: string) => void;
}

export const pick = (fileNames: readonly string[], textOf: (fileName: string) => string): Texts =>
  new Map(fileNames.map((fileName) => [fileName, textOf(fileName)]));

export function createSession(
  workspace: Workspace,
  created: readonly ProjectFile[],
  onProgress: Session['onProgress'],
): Session {
  const byDiskName = new Map(
    [...workspace.files.values(), ...created].map((file) => [
      diskNameOf(file.sourceFile.fileName),
      file,
    ]),
  );
  const fileOf = (name: string): ProjectFile => byDiskName.get(name)!;
  const protectionOf = findProtections(workspace);
  const causes = new Map<ToolUse, string>();
  return {
    fileOf,
    originalOf: (name) => fileOf(name).decoded.text,
    isWritable: (name) => created.includes(fileOf(name)) || !protectionOf(fileOf(name)),
    verified: createTypeGuard(fileOf),
    ask(use, question) {
      if (use.isSetByScript) causes.set(use, 'only a script names its configuration');
      try {
        return causes.has(use) ? undefined : question();
      } catch (error) {
        if (!(error instanceof ToolError)) throw error;
        causes.set(use, error.message);
        return undefined;
      }
    },
    failures: () =>
      [...causes].flatMap(([{ tool, isChosen }, cause]) =>
        isChosen ? { tool: tool.name, cause } : [],
      ),
    onProgress,
  };
}
