import { dirname } from 'node:path';
import { groupBy } from '../collections.js';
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
import type { Project, ProjectFile, Workspace } from '../project/workspace.js';
import { diskNameOf } from '../script-names.js';
import { fileNameOf } from '../syntax.js';
import { UsageError } from '../usage-error.js';
import type { Finding } from './finding.js';

/** Checks that a project's own compiler can load the library's types. */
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

function requireLibrary(files: readonly ProjectFile[], cwd: string, isMini: boolean): void {
  const [first] = files.filter(({ hasLibrary }) => hasLibrary);
  if (!first) {
    const path = diskNameOf(files[0]!.sourceFile.fileName);
    if (usesPlugAndPlay(dirname(path))) throw new UsageError(PLUG_AND_PLAY);
    throw new UsageError(
      `define-enum cannot be imported from ${displayPath(cwd, path)}, so no result could be verified. ` +
        'Install it as its README says, then run this command again. Or give --no-library.',
    );
  }
  // The first release of the library has no `define-enum/mini`.
  if (isMini && !canImportLibrary(first.sourceFile, first.options, MINI))
    throw new UsageError(`${MINI} cannot be imported. Upgrade define-enum, or leave out --mini.`);
}

/**
 * Gives the projects that can check a result. If the chosen project's compiler cannot load the
 * library, the run stops. If only a neighbouring project's cannot, the uses in that project count
 * as unchecked.
 */
export function checkSetup(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  { cwd, mini = false }: { readonly cwd: string; readonly mini?: boolean },
): { projects: Project[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const byHome = groupBy(enums, ({ declaration }) => fileNameOf(declaration));
  const projects = workspace.projects.filter((project) => {
    const seen = project.sourceFiles.flatMap(({ fileName }) => byHome.get(fileName) ?? []);
    const problem = seen[0] && findLibraryProblem(project, seen[0], cwd);
    if (!problem) return true;
    if (!project.isNeighbour) throw new UsageError(problem);
    const unchecked = obstacles.uncheckableNeighbour(problem)({
      fileName: project.config.path,
      line: 1,
    });
    findings.push(...seen.map((subject) => ({ subject, unchecked })));
    return false;
  });
  const homes = enums.map(({ declaration }) => workspace.fileOf(declaration));
  requireLibrary(homes, cwd, mini);
  return { projects, findings };
}
