import { analyse } from './analysis/analyse.js';
import { findUnseenMentions } from './analysis/unseen-files.js';
import { diffOf } from './diff.js';
import type { Form, NativeEnum, Place } from './model.js';
import { notesOn } from './notes.js';
import * as obstacles from './obstacles.js';
import { displayPath } from './project/paths.js';
import { findSolution } from './project/tsconfig.js';
import { loadWorkspace, type Workspace } from './project/workspace.js';
import { writeChanges, type Change } from './project/write-changes.js';
import type { ConvertedEnum, LeftEnum, Location, Report } from './report.js';
import { createRenderer } from './rewrite/render.js';
import { needsAnnotation } from './rewrite/visibility.js';
import { resolvePaths, selectEnums } from './select-enums.js';
import { placeOf } from './syntax.js';
import { UsageError } from './usage-error.js';
import { settle } from './verify/settle.js';

export interface MigrateOptions {
  readonly cwd: string;
  readonly paths?: readonly string[];
  readonly project?: string;
  readonly nominal?: boolean;
  readonly write?: boolean;
  readonly onProgress?: (status: string) => void;
}

function requireLibrary(workspace: Workspace, enums: readonly NativeEnum[], cwd: string): void {
  const files = enums.map(({ declaration }) => workspace.fileOf(declaration));
  const [first] = files;
  if (!first || files.some(workspace.canImportLibrary)) return;
  throw new UsageError(
    `define-enum cannot be imported from ${displayPath(cwd, first.sourceFile.fileName)}, ` +
      'so no result could be verified. Install it as its README says, then run this command again.\n' +
      'If it is installed, set "moduleResolution" to "bundler" or "nodenext" in the tsconfig.',
  );
}

/** Converts a project's enums in memory, verifies the result, and writes it if asked to. */
export function migrate(options: MigrateOptions): Report {
  const { cwd, project, nominal = false, write = false, onProgress = () => {} } = options;

  onProgress('Reading the project');
  const paths = resolvePaths(cwd, options.paths ?? []);
  const solution = findSolution(cwd, project, paths[0]);
  const workspace = loadWorkspace(solution);
  const enums = selectEnums(workspace, paths, cwd);
  const tsconfig = displayPath(cwd, solution.tsconfig);
  if (enums.length === 0) return { tsconfig, written: false, converted: [], left: [], changes: [] };
  requireLibrary(workspace, enums, cwd);

  onProgress('Finding the uses of each enum');
  const cyclicFiles = analyse(workspace, enums);
  const candidates = enums.filter(({ obstacle }) => !obstacle);
  const firstForm = ({ declaration }: NativeEnum): Form =>
    nominal || needsAnnotation(declaration, workspace.fileOf(declaration).options)
      ? 'mirror'
      : 'plain';
  const { plan, files, causes } = settle(
    workspace,
    new Map(candidates.map((subject) => [subject, firstForm(subject)])),
    createRenderer(workspace, candidates, cyclicFiles),
    onProgress,
  );

  const changes = [...workspace.files].flatMap(([fileName, { decoded }]): Change[] => {
    const rendered = files.get(fileName);
    return rendered ? [{ fileName, original: decoded, text: rendered.text }] : [];
  });
  changes.sort((first, second) => (first.fileName < second.fileName ? -1 : 1));
  if (write) {
    onProgress('Writing');
    writeChanges(changes);
  }

  const locate = ({ fileName, line }: Place): Location => ({
    file: displayPath(cwd, fileName),
    line,
  });
  const unseen = findUnseenMentions(workspace, new Set(candidates.map(({ name }) => name)));
  const converted: ConvertedEnum[] = [];
  const left: LeftEnum[] = [];
  for (const subject of enums) {
    const place = placeOf(subject.declaration);
    const heading = { name: subject.name, ...locate(place) };
    const form = plan.get(subject);
    const cause = causes.get(subject);
    const obstacle = subject.obstacle ?? (cause && obstacles.addsError(cause.message, cause.place));
    if (form) {
      const notes = notesOn(subject, {
        form,
        isInCycle: cyclicFiles.has(place.fileName),
        plainFailsAt: cause && locate(cause.place),
        unseenFiles: (unseen.get(subject.name) ?? []).map((name) => displayPath(cwd, name)),
      });
      converted.push({ ...heading, form, notes });
    } else if (obstacle) {
      left.push({ ...heading, ...obstacle, at: locate(obstacle.at ?? place) });
    }
  }

  return {
    tsconfig,
    written: write && changes.length > 0,
    converted,
    left,
    changes: changes.map((change) => {
      const file = displayPath(cwd, change.fileName);
      return { file, diff: diffOf(change, file) };
    }),
  };
}
