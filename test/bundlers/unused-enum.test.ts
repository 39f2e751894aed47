import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import webpack from 'webpack';
import { createProject } from '../support/project';

const project = createProject();
const path = (name) => join(project.directory, name);
const input = path('main.js');

beforeAll(() => {
  project.installPacked();
  project.write({
    'enums.js': `
      import { defineEnum } from 'define-enum';
      import { defineEnum as defineMini } from 'define-enum/mini';
      import 'define-enum/globals';
      export const UnmarkedMini = defineMini(['unmarked-mini']);
      export const Used = defineEnum(['used-member']);
      export const Unmarked = defineEnum(['unmarked-member']);
      export const Marked = /* @__PURE__ */ defineEnum(['marked-pure']);`,
    'main.js': "import { Used } from './enums.js'; console.log(Used);",
  });
});
afterAll(project.remove);

const generate = async (build) => (await (await build).generate({})).output[0].code;

const resolveLibrary = {
  name: 'resolve-library',
  resolveId(id) {
    const [name, entry = 'index'] = id.split('/');
    return name === 'define-enum' ? path(`node_modules/define-enum/dist/${entry}.js`) : null;
  },
};

const bundlers = {
  esbuild: () =>
    esbuild.buildSync({ entryPoints: [input], bundle: true, minify: true, write: false })
      .outputFiles[0].text,
  Rollup: () => generate(rollup({ input, plugins: [resolveLibrary] })),
  Rolldown: () => generate(rolldown({ input })),
  async webpack() {
    await promisify(webpack)({ mode: 'production', entry: input, output: { path: path('out') } });
    return readFileSync(path('out/main.js'), 'utf8');
  },
};

describe.each([
  ['esbuild', false],
  ['Rollup', true],
  ['Rolldown', true],
  ['webpack', true],
])('%s', (name, dropsUnmarked) => {
  it(`drops an unused enum ${dropsUnmarked ? 'by itself' : 'that is marked pure'}`, async () => {
    const code = await bundlers[name]();
    expect(
      ['used-member', 'marked-pure', 'unmarked-member', 'unmarked-mini'].map((text) =>
        code.includes(text),
      ),
    ).toEqual([true, false, !dropsUnmarked, !dropsUnmarked]);
  });
});
