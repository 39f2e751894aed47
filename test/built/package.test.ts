import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject, root, run, succeed } from '../support/project';

const project = createProject();
const installed = join(project.directory, 'node_modules/define-enum');
let tarball;

beforeAll(() => {
  tarball = project.installPacked();
});
afterAll(project.remove);

function node(name, source, ...flags) {
  project.write({ [name]: source });
  return succeed('node', [...flags, name], project.directory).trim();
}

const MAIN_JOB = "console.log(defineEnum({ Sha256: 'SHA-256' }).byValue('SHA-256'));";

const LOAD = {
  mjs: (entry) => `await import('${entry}')`,
  cjs: (entry) => `require('${entry}')`,
};

describe.each([
  ['an ES module', 'mjs'],
  ['CommonJS', 'cjs'],
])('as %s', (_, extension) => {
  const load = LOAD[extension];

  it.each(['define-enum', 'define-enum/mini'])('runs %s', (entry) => {
    const source = `const { defineEnum } = ${load(entry)}; ${MAIN_JOB}`;
    expect(node(`main.${extension}`, source)).toBe('Sha256');
  });

  it('loads define-enum/globals, which changes nothing', () => {
    const source = `const { values } = Object;
      console.log(Object.keys(${load('define-enum/globals')}).length, values === Object.values);`;
    expect(node(`globals.${extension}`, source)).toBe('0 true');
  });

  it.each(['define-enum', 'define-enum/mini'])(
    'maps a stack trace in %s to its source',
    (entry) => {
      const source = `
      const { defineEnum } = ${load(entry)};
      try { defineEnum(['a']).parse('b'); } catch (error) { console.log(error.stack); }`;
      const stack = node(`stack.${extension}`, source, '--enable-source-maps');
      const [, file, line] = /define-enum\/(src\/\S+\.ts):(\d+)/.exec(stack);
      const lines = readFileSync(join(installed, file), 'utf8').split('\n');
      expect(lines[line - 1]).toContain('new EnumParseError');
    },
  );

  it("recognises either entry's errors by the other's classes", () => {
    const source = `
      const entries = [${load('define-enum')}, ${load('define-enum/mini')}];
      const thrownBy = (call) => { try { call(); } catch (error) { return error; } };
      console.log(entries.flatMap(({ defineEnum }, index) => [
        thrownBy(() => defineEnum([])) instanceof entries[1 - index].EnumDefinitionError,
        thrownBy(() => defineEnum(['a']).parse('b')) instanceof entries[1 - index].EnumParseError,
      ]).join());`;
    expect(node(`errors.${extension}`, source)).toBe('true,true,true,true');
  });
});

it('recognises the errors of the other format and of another copy, and no lookalike', () => {
  cpSync(installed, join(project.directory, 'node_modules/copy'), { recursive: true });
  const source = `
    import assert from 'node:assert';
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const copies = [
      await import('define-enum'), require('define-enum'), await import('copy'), require('copy/mini'),
    ];
    const thrownBy = (call) => { try { call(); } catch (error) { return error; } };
    for (const thrower of copies) for (const { EnumParseError, EnumDefinitionError } of copies) {
      class Theirs extends thrower.EnumParseError { name = 'Theirs'; }
      class Ours extends EnumParseError {}
      class OurMistake extends EnumDefinitionError {}
      const miss = thrownBy(() => thrower.defineEnum(['a']).parse('b'));
      const classesOf = (value) =>
        [EnumParseError, EnumDefinitionError, Ours, OurMistake].filter((each) => value instanceof each);
      assert.deepEqual(classesOf(miss), [EnumParseError]);
      assert.deepEqual(classesOf(thrownBy(() => thrower.defineEnum([]))), [EnumDefinitionError]);
      assert.deepEqual(classesOf(new Theirs()), [EnumParseError]);
      assert.deepEqual(classesOf(new Ours()), [EnumParseError, Ours]);
      assert.deepEqual(classesOf(new OurMistake()), [EnumDefinitionError, OurMistake]);
      const lookalikes = [{ ...miss }, Object.assign(new Error(), miss), miss.name, null, undefined];
      assert.deepEqual(lookalikes.flatMap(classesOf), []);
    }
    console.log('done');`;
  expect(node('copies.mjs', source)).toBe('done');
});

it("derives from the other format's enum", () => {
  const source = `
    import { createRequire } from 'node:module';
    import { pickMembers } from 'define-enum';
    const { defineEnum } = createRequire(import.meta.url)('define-enum');
    console.log(pickMembers(defineEnum(['a', 'b'], { ignoreCase: true }), ['b']).parse('B'));`;
  expect(node('mixed.mjs', source)).toBe('b');
});

const namesIn = (entry) =>
  node('names.mjs', `console.log(Object.keys(await import('${entry}')).join(' '))`);

it('exports its public names and no others', () => {
  expect(namesIn('define-enum')).toBe(
    'EnumDefinitionError EnumParseError breakingChanges comparator defineEnum defineFlags ' +
      'defineVariants enumMap enumSet extendEnum isOneOf mirror nextMember omitMembers openEnum pickMembers ' +
      'previousMember storedValues toJsonSchema unbrand withProps',
  );
  expect(namesIn('define-enum/mini')).toBe('EnumDefinitionError EnumParseError defineEnum mirror');
});

it('brings a source map for each script, and every source that a map names', () => {
  const dist = join(installed, 'dist');
  const scripts = readdirSync(dist).filter((name) => /\.c?js$/.test(name));
  expect(scripts).toEqual(expect.arrayContaining(['index.js', 'mini.cjs']));
  for (const script of scripts) {
    const [, map] = /sourceMappingURL=(\S+)/.exec(readFileSync(join(dist, script), 'utf8'));
    const { sources } = JSON.parse(readFileSync(join(dist, map), 'utf8'));
    expect(sources.filter((source) => !existsSync(join(dist, source)))).toEqual([]);
  }
});

it('brings its docs, and every file that they link to', () => {
  const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];
  const targets = pages.flatMap((page) =>
    [...readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
      ([, link]) => join(dirname(page), link),
    ),
  );
  expect(targets).toContain('docs/api.md');
  expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
});

it('brings its licence and no dependency', () => {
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
  if (tool === 'attw') expect(output).toMatch(/define-enum\/mini[^]*define-enum\/globals/);
});
