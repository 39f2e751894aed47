import { groupBy } from '../group-by.js';
import type { DeclaredEnum } from '../model.js';
import * as obstacles from '../obstacles.js';
import {
  canImportLibrary,
  explainLibraryError,
  findCompilerProblem,
  LIBRARY,
  MINI,
  PLUG_AND_PLAY,
  usesPlugAndPlay,
} from '../project/library.js';
import { displayPath } from '../project/paths.js';
import type { Project, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { placeOf } from '../syntax.js';
import { UsageError } from '../usage-error.js';
import type { Finding } from './finding.js';

/** Has a project's own compiler load the library's types, from a file that will import them. */
function findLibraryProblem(project: Project, home: DeclaredEnum, cwd: string): string | undefined {
  const shownPath = displayPath(cwd, project.config.path);
  const problem = findCompilerProblem(project.config, shownPath);
  if (problem || project.config.options.skipLibCheck) return problem;

  const { fileName, text } = home.declaration.getSourceFile();
  const texts = new Map([[fileName, `${text}\nimport type {} from '${LIBRARY}';`]]);
  const compilation = project.compile({ texts });
  const [error] = compilation
    .fileNames()
    .filter((name) => name.includes(`/${LIBRARY}/dist/`))
    .flatMap((name) => compilation.errorsIn(name));
  return error && explainLibraryError(project.config, shownPath, error.message);
}

function requireLibrary(workspace: Workspace, enums: readonly DeclaredEnum[], cwd: string): void {
  const files = enums.map(({ declaration }) => workspace.fileOf(declaration));
  const [first] = files;
  if (!first || files.some(({ hasLibrary }) => hasLibrary)) return;
  throw new UsageError(
    usesPlugAndPlay(workspace.root)
      ? PLUG_AND_PLAY
      : `define-enum cannot be imported from ${displayPath(cwd, diskNameOf(first.sourceFile.fileName))}, ` +
          'so no result could be verified. Install it as its README says, then run this command again. Or give --no-library.',
  );
}

/**
 * Stops the run if the project's compiler could not load the library. A neighbour that could not
 * has its uses found to be unchecked. `projects` are those that can check a result.
 */
export function checkSetup(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  cwd: string,
): { projects: Project[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const byHome = groupBy(enums, ({ declaration }) => declaration.getSourceFile().fileName);
  const projects = workspace.projects.filter((project) => {
    const seen = project.sourceFiles.flatMap(({ fileName }) => byHome.get(fileName) ?? []);
    const problem = seen[0] && findLibraryProblem(project, seen[0], cwd);
    if (!problem) return true;
    if (!project.isNeighbour) throw new UsageError(problem);
    for (const subject of seen) {
      const user = project.sourceFiles.find(
        (file) =>
          workspace.files.get(file.fileName)?.project === project &&
          file.text.includes(subject.name),
      );
      const at = user ? placeOf(user) : { fileName: project.config.path, line: 1 };
      findings.push({ subject, unchecked: obstacles.uncheckableNeighbour(at, problem) });
    }
    return false;
  });
  requireLibrary(workspace, enums, cwd);
  return { projects, findings };
}

/** The entry that the code will import. `either` is the full one, where the small one would work too. */
export function entryFor(
  { fileOf }: Workspace,
  enums: readonly DeclaredEnum[],
  wantsMini: boolean,
): 'full' | 'mini' | 'either' {
  // An early version of the library has no small entry.
  const hasMini = [...new Set(enums.map(({ declaration }) => fileOf(declaration)))].every(
    (file) => !file.hasLibrary || canImportLibrary(file, MINI),
  );
  if (!wantsMini) return hasMini ? 'either' : 'full';
  if (hasMini) return 'mini';
  throw new UsageError(
    'define-enum/mini cannot be imported. Upgrade define-enum, or leave out --mini.',
  );
}
