import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const BEHAVIOUR = 'test/*.test.ts';
const BUILT = 'test/built/*.test.ts';

const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

const sourceOf = (entry: string): string =>
  fileURLToPath(new URL(`src/${entry}.ts`, import.meta.url));

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        resolve: {
          alias: { 'define-enum/mini': sourceOf('mini'), 'define-enum': sourceOf('index') },
        },
        test: {
          name: 'source',
          include: [BEHAVIOUR],
          isolate: false,
          pool: 'threads',
          ...timeouts,
        },
      },
      // Without isolation, a worker loads TypeScript and its library files once for all its tests.
      { test: { name: 'everyday', include: [BEHAVIOUR, BUILT], isolate: false, ...timeouts } },
      {
        // These need the packages that `npm run setup:full` installs.
        test: {
          name: 'full',
          include: ['test/*/**/*.test.ts', 'migrate/test/**/*.test.ts'],
          exclude: [BUILT, '**/node_modules/**', '**/.scratch/**'],
          ...timeouts,
        },
      },
    ],
  },
});
