import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { createProject, root, run, succeed } from '../support/project';

const clone = createProject();
const caches = createProject();

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const installLines = readFileSync(join(root, 'docs/installing.md'), 'utf8').match(
  /^(npm|pnpm|yarn|bun) (?!.*migrate).*\/path\/to\/clone.*/gm,
)!;

/** A repository with the files of this checkout as they are now, and nothing installed or built. */
function copyCheckout() {
  const listed = succeed(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    root,
  );
  for (const name of listed.split('\0').filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, name), join(clone.directory, name));
  }
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  succeed(
    'sh',
    ['-c', `git init -q && git add . && git ${identity} commit -qm Copy`],
    clone.directory,
  );
}

beforeAll(() => {
  const tools = ['test/runtimes', 'migrate/test/tools'].map((folder) =>
    join(root, folder, 'node_modules/.bin'),
  );
  // Last, because one of the folders also has a `node`.
  vi.stubEnv('PATH', [process.env['PATH'], ...tools].join(delimiter));
  vi.stubEnv('npm_config_prefer_offline', 'true');
  vi.stubEnv('npm_config_audit', 'false');
  vi.stubEnv('npm_config_update_notifier', 'false');
  vi.stubEnv('YARN_ENABLE_TELEMETRY', '0');
  vi.stubEnv('YARN_GLOBAL_FOLDER', join(caches.directory, 'yarn'));
  vi.stubEnv('BUN_INSTALL_CACHE_DIR', join(caches.directory, 'bun'));
  vi.stubEnv('XDG_DATA_HOME', caches.directory);
  copyCheckout();
  succeed('npm', ['run', 'tarballs'], clone.directory);
});

afterAll(() => {
  vi.unstubAllEnvs();
  clone.remove();
  caches.remove();
});

test('one command in a fresh clone makes both tarballs', () => {
  const tarballs = readdirSync(clone.directory).filter((name) => name.endsWith('.tgz'));
  expect(tarballs).toEqual([`define-enum-${version}.tgz`, `define-enum-migrate-${version}.tgz`]);
  expect(succeed('tar', ['-tf', tarballs[1]!], clone.directory)).toContain('package/dist/bin.js');
});

test.each(['.', 'migrate'])('a dry run of publishing %s has no warning', (folder) => {
  const dryRun = ['publish', '--dry-run', '--offline', '--ignore-scripts'];
  const { status, output } = run('npm', dryRun, join(clone.directory, folder));
  const warnings = output.split('\n').filter((line) => /^npm (warn|error)/.test(line));
  expect([status, warnings.filter((line) => !line.includes('logged in'))]).toEqual([0, []]);
});

test("the README's line is one that is tested here", () => {
  const [line] = /^npm install \S+/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))!;
  expect(installLines).toContain(line);
});

test('the page on installing has a line for each package manager', () => {
  expect(new Set(installLines.map((line) => line.split(' ')[0]))).toEqual(
    new Set(['npm', 'pnpm', 'yarn', 'bun']),
  );
});

test.each(installLines)('%s', (line) => {
  const project = createProject();
  onTestFinished(project.remove);
  project.write({
    'main.js': `
      for (const entry of ['define-enum', 'define-enum/mini']) {
        console.log((await import(entry)).defineEnum({ Red: 'red' }).byValue('red'));
      }`,
  });
  // Yarn's own `node` knows where Plug'n'Play keeps a package.
  const node = line.startsWith('yarn') ? 'yarn node' : 'node';
  succeed('sh', ['-c', line.replace('/path/to/clone', clone.directory)], project.directory);
  expect(succeed('sh', ['-c', `${node} main.js`], project.directory)).toBe('Red\nRed\n');
});
