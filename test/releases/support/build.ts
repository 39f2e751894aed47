import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, run, succeed } from '../../support/project';

/** Inside the checkout, so that a release is built with the tools that are installed there. */
const BUILDS = join(root, '.scratch', 'releases');

export function requireCommit(commit, repository = root) {
  if (run('git', ['cat-file', '-e', `${commit}^{commit}`], repository).status === 0) return;
  throw new Error(
    `The released commit ${commit} is not in this checkout's git history, and these tests build it. ` +
      'Use a full clone, or run `git fetch --unshallow`.',
  );
}

/** The folder that holds a commit's files and its `dist`. A commit never changes, so it is kept. */
export function buildRelease(commit) {
  requireCommit(commit);
  const built = join(BUILDS, commit);
  if (existsSync(built)) return built;

  mkdirSync(BUILDS, { recursive: true });
  const draft = mkdtempSync(`${built}-`);
  try {
    succeed('git', ['archive', '--output', join(draft, 'files.tar'), commit], root);
    succeed('tar', ['-xf', 'files.tar'], draft);
    succeed('node', [join(root, 'node_modules/tsup/dist/cli-default.js'), '--silent'], draft);
    // Another test file may have finished the same build meanwhile.
    if (!existsSync(built)) renameSync(draft, built);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return built;
}

/** An entry of a release, such as `index`, or `undefined` if the release did not have it. */
export function loadRelease(commit, entry = 'index') {
  const file = join(buildRelease(commit), 'dist', `${entry}.cjs`);
  return existsSync(file) ? createRequire(import.meta.url)(file) : undefined;
}
