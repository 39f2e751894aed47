import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { distinct } from '../collections.js';
import { readPackage } from './packages.js';
import { entriesOf, findFolderWith, foldersUpFrom, isInNodeModules, withSlashes } from './paths.js';

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

/** Folders that are installed or generated. They are skipped where there is no git to ignore them. */
const GENERATED_FOLDER =
  /^(node_modules|\.(git|hg|svn|yarn|cache|turbo|next|nuxt|output|svelte-kit|angular|astro))$/;

const isWorkspaceRoot = (folder: string): boolean =>
  !!readPackage(folder).manifest.workspaces ||
  WORKSPACE_FILES.some((name) => existsSync(join(folder, name)));

/** The files at a path. `inFolder` lists those of a folder, and a link or a deleted file gives none. */
function filesAt(path: string, inFolder: (folder: string) => string[]): string[] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats?.isDirectory() ? inFolder(path) : stats?.isFile() ? [path] : [];
}

const walkFolder = (folder: string): string[] =>
  entriesOf(folder)
    .filter((name) => !GENERATED_FOLDER.test(name))
    .flatMap((name) => filesAt(join(folder, name), walkFolder));

const git = (args: readonly string[], cwd: string): { status: number | null; stdout: string } =>
  spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });

/** What git tracks or would track, or `undefined` if it has nothing to say about the project. */
function askGit(root: string, project: string): string[] | undefined {
  const isIgnored =
    root !== project && git(['check-ignore', '--quiet', project], root).status === 0;
  if (isIgnored) return undefined;
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const { status, stdout } = git(listing, root);
  if (status !== 0) return undefined;
  const inSubmodule = (path: string): string[] =>
    (existsSync(join(path, '.git')) && askGit(path, path)) || [];
  return distinct(stdout.split('\0'))
    .filter((name) => name !== '' && !isInNodeModules(name))
    .flatMap((name) => filesAt(join(root, name), inSubmodule));
}

/**
 * The files around a project, any of which may import from it. They are those of its git
 * repository, or else of its workspace, or else of its package.
 */
export function findRepositoryFiles(project: string): string[] {
  const gitRoot = findFolderWith('.git', project);
  const tracked = gitRoot === undefined ? undefined : askGit(gitRoot, project);
  const root =
    foldersUpFrom(project).find(isWorkspaceRoot) ??
    findFolderWith('package.json', project) ??
    project;
  return (tracked ?? walkFolder(root)).map(withSlashes).sort();
}
