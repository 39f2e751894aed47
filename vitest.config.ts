import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'everyday', include: ['test/*.test.ts'], ...timeouts } },
      {
        // These need the packages that `npm run setup:full` installs.
        test: {
          name: 'full',
          include: ['test/*/**/*.test.ts', 'migrate/test/**/*.test.ts'],
          ...timeouts,
        },
      },
    ],
  },
});
