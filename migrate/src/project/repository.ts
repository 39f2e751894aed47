import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from './packages.js';
import { findFolderWith, foldersUpFrom, isInNodeModules, withSlashes } from './paths.js';

/** The code around a project, any of which may import from it. */
export interface Repository {
  readonly root: string;
  readonly fileNames: readonly string[];
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

/** Installed or generated, in a folder where git cannot say so. */
const GENERATED_FOLDER =
  /^(node_modules|\.(git|hg|svn|yarn|cache|turbo|next|nuxt|output|svelte-kit|angular|astro))$/;

const isWorkspaceRoot = (folder: string): boolean =>
  !!readPackage(folder).manifest.workspaces ||
  WORKSPACE_FILES.some((name) => existsSync(join(folder, name)));

const git = (args: readonly string[], cwd: string): { status: number | null; stdout: string } =>
  spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });

/** What git tracks or would track, or `undefined` if it has nothing to say about the project. */
function askGit(root: string, project: string): string[] | undefined {
  const isIgnored =
    root !== project && git(['check-ignore', '--quiet', project], root).status === 0;
  if (isIgnored) return undefined;
  const { status, stdout } = git(
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    root,
  );
  if (status !== 0) return undefined;
  return [...new Set(stdout.split('\0'))]
    .filter((name) => name !== '' && !isInNodeModules(name))
    .map((name) => join(root, name))
    .flatMap((path) => {
      // A submodule is listed as a folder, and a deleted file is still listed.
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats?.isDirectory()) return stats?.isFile() ? path : [];
      return existsSync(join(path, '.git')) ? (askGit(path, path) ?? []) : [];
    });
}

function walkFolder(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    // Such as a database's volume. The user's own tools cannot read it either.
    return [];
  }
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() ? path : [];
    return GENERATED_FOLDER.test(entry.name) ? [] : walkFolder(path);
  });
}

/** The git repository around a project, or else its workspace, or else its package. */
export function findRepository(project: string): Repository {
  const gitRoot = findFolderWith('.git', project);
  const tracked = gitRoot === undefined ? undefined : askGit(gitRoot, project);
  const root =
    (tracked && gitRoot) ??
    foldersUpFrom(project).find(isWorkspaceRoot) ??
    findFolderWith('package.json', project) ??
    project;
  return { root, fileNames: (tracked ?? walkFolder(root)).map(withSlashes).sort() };
}
