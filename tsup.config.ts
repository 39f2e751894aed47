import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';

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

const SCRIPTS: Options = {
  target: 'es2022',
  splitting: false,
  sourcemap: true,
  esbuildPlugins: [shareErrorClasses],
};

// Not tsup's `clean`, with which the builds below would delete each other's files.
rmSync(new URL('dist', import.meta.url), { recursive: true, force: true });

export default defineConfig([
  {
    ...SCRIPTS,
    entry: { ...ENTRIES, ...ERROR_CLASSES },
    format: ['esm', 'cjs'],
    esbuildOptions(options, { format }) {
      // browserify cannot parse `??=`.
      if (format === 'cjs') options.supported = { 'logical-assignment': false };
    },
  },
  // It cannot parse `#field in object` either, but variants are slower without that. So this build
  // is the package's `main`, which only a resolver that ignores `exports` reads.
  {
    ...SCRIPTS,
    entry: { main: ENTRIES.index },
    format: 'cjs',
    esbuildOptions(options) {
      options.supported = { 'logical-assignment': false, 'class-private-brand-check': false };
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
        // `npm run typecheck` checks the source, so the build need not.
        noCheck: true,
        // tsup sets `baseUrl` itself, which TypeScript 6 deprecates.
        ignoreDeprecations: '6.0',
      },
    },
  })),
]);
