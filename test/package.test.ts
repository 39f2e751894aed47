import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createProject, root, run, succeed } from './support/project';

const project = createProject();
let tarball;

beforeAll(() => {
  tarball = project.installPacked();
});
afterAll(project.remove);

function node(name, source) {
  project.write({ [name]: source });
  return succeed('node', [name], project.directory).trim();
}

const MAIN_JOB = "console.log(defineEnum({ Sha256: 'SHA-256' }).byValue('SHA-256'));";

it('runs as an ES module', () => {
  expect(node('main.mjs', `import { defineEnum } from 'define-enum'; ${MAIN_JOB}`)).toBe('Sha256');
});

it('runs as CommonJS', () => {
  expect(node('main.cjs', `const { defineEnum } = require('define-enum'); ${MAIN_JOB}`)).toBe(
    'Sha256',
  );
});

it("derives from the other format's enum", () => {
  const source = `
    import { createRequire } from 'node:module';
    import { pickMembers } from 'define-enum';
    const { defineEnum } = createRequire(import.meta.url)('define-enum');
    console.log(pickMembers(defineEnum(['a', 'b'], { ignoreCase: true }), ['b']).parse('B'));`;
  expect(node('mixed.mjs', source)).toBe('b');
});

it('exports its public names and no others', () => {
  expect(node('names.mjs', "console.log(Object.keys(await import('define-enum')).join(' '))")).toBe(
    'EnumDefinitionError EnumParseError comparator defineEnum defineFlags defineVariants enumMap ' +
      'enumSet extendEnum mirror omitMembers openEnum pickMembers unbrand withProps',
  );
});

it('brings its licence and no dependency', () => {
  const installed = join(project.directory, 'node_modules/define-enum');
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  expect([manifest.dependencies, manifest.peerDependencies]).toEqual([undefined, undefined]);
  expect(existsSync(join(installed, 'LICENSE'))).toBe(true);
});

it.each([
  ['publint', ['run', '--strict'], 'All good!'],
  ['attw', [], 'No problems found'],
])('is clean under %s', (tool, args, verdict) => {
  const { status, output } = run('npx', ['--no', '--', tool, ...args, tarball], root);
  expect([status, output]).toEqual([0, expect.stringContaining(verdict)]);
});
