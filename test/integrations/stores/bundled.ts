import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { compileModule } from 'svelte/compiler';
import { afterAll } from 'vitest';

const svelte: Plugin = {
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte\.js$/ }, ({ path }) => ({
      contents: compileModule(readFileSync(path, 'utf8'), { dev: true }).js.code,
    })),
};

/** A scratch folder inside this package, for modules that need a build of their own. */
export function createBundler() {
  const scratch = join(import.meta.dirname, '../.scratch');
  mkdirSync(scratch, { recursive: true });
  const directory = mkdtempSync(join(scratch, 'stores-'));
  afterAll(() => rmSync(directory, { recursive: true }));

  /** Bundles a module of this folder as CommonJS, and gives the bundle's path. */
  async function bundle(name: string, options: BuildOptions = {}): Promise<string> {
    const outfile = join(directory, name.replace(/\.\w+$/, '.cjs'));
    await build({
      entryPoints: [join(import.meta.dirname, name)],
      outfile,
      bundle: true,
      format: 'cjs',
      conditions: ['development'],
      plugins: [svelte],
      ...options,
    });
    return outfile;
  }

  return { directory, bundle };
}
