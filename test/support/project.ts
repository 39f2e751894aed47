import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program to its end. `output` holds both streams. */
export function run(command: string, args: string[], cwd: string) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** Runs a program that must succeed, and gives what it printed. */
export function succeed(command: string, args: string[], cwd: string) {
  const { status, stdout, output } = run(command, args, cwd);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${output}`);
  return stdout;
}

/** An empty ES module package outside the checkout. */
export function createProject() {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'define-enum-')));
  const project = {
    directory,
    write(files: Record<string, string | object>) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(directory, name)), { recursive: true });
        const text = typeof content === 'string' ? content : JSON.stringify(content);
        writeFileSync(join(directory, name), text);
      }
    },
    /** Packs an already built package, installs the tarball, and gives its path. */
    installPacked(packageDirectory = root) {
      const packing = ['pack', '--ignore-scripts', '--json', '--pack-destination', directory];
      const [{ filename }] = JSON.parse(succeed('npm', packing, packageDirectory));
      const tarball = join(directory, filename);
      succeed(
        'npm',
        ['install', '--prefer-offline', '--no-audit', '--no-fund', tarball],
        directory,
      );
      return tarball;
    },
    remove: () => rmSync(directory, { recursive: true, force: true }),
  };
  project.write({ 'package.json': { name: 'consumer', private: true, type: 'module' } });
  return project;
}
