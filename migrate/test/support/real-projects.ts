import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageDirectory = fileURLToPath(new URL('../..', import.meta.url));

/** The frameworks, compilers and projects that only the tests need. */
export const testModules = fileURLToPath(new URL('../node_modules', import.meta.url));

/** A tsconfig for each package that ships its sources. rxjs extends its own, and meriyah has none. */
const TSCONFIGS = {
  meriyah: {
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      target: 'es2022',
      module: 'nodenext',
      rootDir: 'src',
      outDir: 'out',
    },
    include: ['src'],
  },
  rxjs: {
    extends: './tsconfig.original.json',
    compilerOptions: { ignoreDeprecations: '6.0', incremental: false },
    include: ['src'],
  },
};

export type RealProject = keyof typeof TSCONFIGS;

interface Host {
  readonly directory: string;
  write(files: Record<string, object>): void;
}

/** Copies a package's sources into a folder of their own in `host`, and gives that folder. */
export function copyRealProject(name: RealProject, host: Host): string {
  const source = join(testModules, name);
  const directory = join(host.directory, name);
  cpSync(join(source, 'src'), join(directory, 'src'), { recursive: true });
  if ('extends' in TSCONFIGS[name]) {
    cpSync(join(source, 'tsconfig.json'), join(directory, 'tsconfig.original.json'));
  }
  host.write({
    [`${name}/tsconfig.json`]: TSCONFIGS[name],
    [`${name}/package.json`]: { type: 'commonjs' },
  });
  return directory;
}
