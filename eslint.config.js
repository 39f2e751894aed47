import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';
import { noImportCycle } from './migrate/lint/no-import-cycle.js';

/** Layers from first to last. A layer may import those before it, and none that follow. */
const inLayers = (root, layers) =>
  layers.slice(0, -1).map((layer, position) => ({
    target: `${root}/${layer}`,
    from: layers.slice(position + 1).map((later) => `${root}/${later}`),
    message: `Imports go one way: ${layers.join(' → ')}.`,
  }));

const ENTRIES = ['index.ts', 'mini.ts', 'globals.ts'];
const features = readdirSync(`${import.meta.dirname}/src`).filter(
  (name) => name !== 'core' && !ENTRIES.includes(name),
);

const MIGRATE_LAYERS = [
  'project',
  'write',
  'analysis',
  'plan',
  'rewrite',
  'verify',
  'tidy',
  'output',
  'cli',
];
const migrateLooseFiles = readdirSync(`${import.meta.dirname}/migrate/src`).filter(
  (name) => name.endsWith('.ts') && !['bin.ts', 'migrate.ts'].includes(name),
);

const importZones = [
  ...inLayers('.', ['types', 'src']),
  ...inLayers('types', ['base', 'definition', 'checks', 'enum', 'features', 'mini']),
  ...inLayers('src/core', [
    'base',
    'errors',
    'definition',
    'lookup',
    'api',
    'seal.ts',
    'build-enum.ts',
    'define-enum.ts',
  ]),
  ...inLayers('migrate/src', MIGRATE_LAYERS),
  ...inLayers('migrate/src/analysis', ['escapes', 'idioms', 'frameworks', 'uses', 'load-order']),
  {
    target: [...MIGRATE_LAYERS.slice(0, -1), ...migrateLooseFiles].map(
      (name) => `migrate/src/${name}`,
    ),
    from: 'migrate/src/migrate.ts',
    message: 'migrate.ts composes the layers, and only the command line calls it.',
  },
  ...['core', ...features].map((name) => ({
    target: `src/${name}`,
    from: 'src',
    except: [...new Set(['core', name])],
    message: 'A feature uses the core, and never another feature.',
  })),
];

export default defineConfig(
  globalIgnores(['**/dist/', '**/.scratch/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**', 'types/**', 'migrate/src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [
        createNodeResolver({ extensions: ['.ts'], extensionAlias: { '.js': ['.ts', '.js'] } }),
      ],
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones: importZones },
      ],
    },
  },
  {
    files: ['test/releases/programs/**'],
    rules: { '@typescript-eslint/no-namespace': 'off' },
  },
  {
    files: ['migrate/src/**'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  {
    // A type test states an expression, or declares a value, only to have it checked.
    files: ['**/*.test-d.ts'],
    rules: {
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
);
