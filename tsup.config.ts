import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';

const ENTRIES = { index: 'src/index.ts', mini: 'src/mini.ts', globals: 'src/globals.ts' };
const ERROR_CLASSES = {
  'definition-error': 'src/core/errors/definition-error.ts',
  'parse-error': 'src/core/errors/parse-error.ts',
};

/**
 * Each error class is a file that the entries import, so that `instanceof` holds across them.
 * esbuild's own splitting would do this for ES modules only.
 */
const shareErrorClasses: Plugin = {
  name: 'share-error-classes',
  setup(build) {
    const extension = build.initialOptions.format === 'cjs' ? 'cjs' : 'js';
    build.onResolve({ filter: /\/(definition|parse)-error$/ }, ({ path }) => ({
      path: `./${basename(path)}.${extension}`,
      external: true,
    }));
  },
};

// Not tsup's `clean`, with which the builds below would delete each other's files.
rmSync(new URL('dist', import.meta.url), { recursive: true, force: true });

export default defineConfig([
  {
    entry: { ...ENTRIES, ...ERROR_CLASSES },
    format: ['esm', 'cjs'],
    target: 'es2022',
    splitting: false,
    sourcemap: true,
    esbuildPlugins: [shareErrorClasses],
    esbuildOptions(options, { format }) {
      // `??=` is the only syntax here that browserify cannot parse.
      if (format === 'cjs') options.supported = { 'logical-assignment': false };
    },
  },
  // One build for each entry. Types in a shared chunk could not be named in users' declarations.
  ...Object.entries(ENTRIES).map(([name, file]) => ({
    entry: { [name]: file },
    format: ['esm' as const, 'cjs' as const],
    dts: {
      only: true,
      // Keeps an entry without exports a module, as `declare global` requires.
      footer: 'export {};',
      compilerOptions: {
        stripInternal: true,
        // tsup sets `baseUrl` itself, which TypeScript 6 deprecates.
        ignoreDeprecations: '6.0',
      },
    },
  })),
]);
