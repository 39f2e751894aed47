import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const BEHAVIOUR = 'test/*.test.ts';
const BUILT = 'test/built/*.test.ts';
const COMPILING = 'test/{compilers,releases}/*.test.ts';

const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

/** The compiler makes many short-lived objects, and a larger young heap collects them less often. */
const LARGE_YOUNG_HEAP = '--max-semi-space-size=64';
const forCompiling = { execArgv: [LARGE_YOUNG_HEAP], ...timeouts };

const sourceOf = (entry: string): string =>
  fileURLToPath(new URL(`src/${entry}.ts`, import.meta.url));

/** Every test imports all of `src`, so the watch mode finds a feature's own tests by their name. */
const FEATURE = /\/src\/(?!core\/|index\.ts)([\w-]+)(\/[\w-]+)?\.ts$/;

function testsOf(feature: string): string[] | undefined {
  const names = readdirSync(new URL('test', import.meta.url)).filter(
    (name) => name.startsWith(feature) && name.endsWith('.test.ts'),
  );
  return names.length ? names.map((name) => `test/${name}`) : undefined;
}

// With `isolate: false`, a worker loads TypeScript and its library files once for all of its tests.
export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    watchTriggerPatterns: [{ pattern: FEATURE, testsToRun: (_, [, name]) => testsOf(name!) }],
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
          env: { PROPERTY_RUNS: '20' },
          ...timeouts,
        },
      },
      { test: { name: 'everyday', include: [BEHAVIOUR, BUILT], isolate: false, ...forCompiling } },
      // These two need the packages that `npm run setup:full` installs.
      {
        test: {
          name: 'compiling',
          include: [COMPILING, 'migrate/test/**/*.test.ts'],
          // For the compilers and commands that these tests start.
          env: { NODE_OPTIONS: LARGE_YOUNG_HEAP },
          isolate: false,
          ...forCompiling,
        },
      },
      {
        // Other libraries set globals, so each of these files gets a process of its own.
        test: {
          name: 'isolated',
          include: ['test/*/**/*.test.ts'],
          exclude: [BUILT, COMPILING, '**/node_modules/**', '**/.scratch/**'],
          ...forCompiling,
        },
      },
    ],
  },
});
