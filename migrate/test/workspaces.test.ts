import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createProject, root, succeed } from '../../test/support/project.js';
import { planMigration } from '../src/migrate.js';
import type { Report } from '../src/report.js';
import { COMPILER_OPTIONS } from './support/fixture.js';

const guide = readFileSync(join(root, 'docs/installing.md'), 'utf8');
const clone = createProject();

const specifiers = { LIBRARY: '', CODEMOD: '' };

function pack(folder: string): string {
  const packing = ['pack', '--ignore-scripts', '--json', '--pack-destination', clone.directory];
  const [{ name, filename }] = JSON.parse(succeed('npm', packing, join(root, folder)));
  return `${name}@file:${join(clone.directory, filename)}`;
}

beforeAll(() => void Object.assign(specifiers, { LIBRARY: pack('.'), CODEMOD: pack('migrate') }));
afterAll(clone.remove);

/** The commands in the guide's row for a package manager. */
function stepsFor(manager: string): string[] {
  const row = new RegExp(`^\\| ${manager} +\\|.*`, 'm').exec(guide)![0];
  return [...row.matchAll(/`(.+?)`/g)].map(([, step]) =>
    step!.replace('LIBRARY', specifiers.LIBRARY).replace('CODEMOD', specifiers.CODEMOD),
  );
}

const packageNamed = (name: string) => ({
  [`packages/${name}/package.json`]: { name, version: '1.0.0', type: 'module' },
  [`packages/${name}/index.ts`]: `export enum Of_${name} { A }\n`,
});

test.each([
  ['npm', {}],
  ['pnpm', { 'pnpm-workspace.yaml': 'packages: [packages/*]\n' }],
  [
    'Yarn',
    { '.yarnrc.yml': 'nodeLinker: node-modules\nenableTelemetry: false\n', 'yarn.lock': '' },
  ],
])(
  "the guide's steps convert a package of a %s workspace, and the report's command the next",
  (manager, files) => {
    const workspace = createProject();
    onTestFinished(workspace.remove);
    workspace.write({
      'package.json': { private: true, workspaces: ['packages/*'] },
      'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['packages'] },
      ...packageNamed('first'),
      ...packageNamed('second'),
      ...files,
    });
    const setup =
      `export PATH="${join(root, 'migrate/test/tools/node_modules/.bin')}:$PATH" ` +
      `YARN_NPM_REGISTRY_SERVER="$(npm config get registry --no-workspaces)" YARN_GLOBAL_FOLDER="${clone.directory}/yarn" ` +
      'npm_config_prefer_offline=true npm_config_audit=false';
    const inPackage = (name: string, command: string) =>
      succeed('bash', ['-c', `${setup}; ${command}`], join(workspace.directory, 'packages', name));
    const [addLibrary, addCodemod, convert] = stepsFor(manager);
    const migrate = (): Report =>
      JSON.parse(/^\{.*^\}/ms.exec(inPackage('first', `${convert} --json`))![0]);

    inPackage('first', `${addLibrary} && ${addCodemod}`);
    const { converted, left } = migrate();
    expect([converted, left]).toMatchObject([
      [{ name: 'Of_first' }],
      [{ code: 'library-missing' }],
    ]);

    const [, command] = /`(.+)`/.exec(left[0]!.advice)!;
    expect(command).toMatch(new RegExp(`^${manager} `, 'i'));
    inPackage('second', command!);
    expect(migrate()).toMatchObject({ converted: [{ name: 'Of_second' }], left: [] });

    // The library is now listed for development only, and the advice must move it.
    const second = join(workspace.directory, 'packages/second/package.json');
    const { dependencies, ...manifest } = JSON.parse(readFileSync(second, 'utf8'));
    workspace.write({
      ...packageNamed('second'),
      'packages/second/package.json': { ...manifest, devDependencies: dependencies },
    });
    const { report } = planMigration({ cwd: workspace.directory });
    inPackage('second', /`(.+)`/.exec(report.left[0]!.advice)![1]!);
    expect(JSON.parse(readFileSync(second, 'utf8')).dependencies).toHaveProperty('define-enum');
  },
);
