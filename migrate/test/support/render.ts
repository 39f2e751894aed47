import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform, type Plugin } from 'esbuild';
import { compile, preprocess } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { succeed } from '../../../test/support/project.js';
import type { createFixture } from './fixture.js';
import { testModules } from './real-projects.js';

/** Gives a project the compilers of all four frameworks. Of Astro it needs no more than that. */
export function installFrameworks(fixture: ReturnType<typeof createFixture>) {
  const names = ['vue', 'svelte', '@angular/compiler', '@angular/core', '@astrojs/compiler'];
  fixture.link(Object.fromEntries(names.map((name) => [name, join(testModules, name)])));
  fixture.write({ 'node_modules/astro/package.json': { name: 'astro' } });
}

async function compileSvelte(source: string) {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const script = ({ content }: { content: string }) =>
    transform(content, { loader: 'ts', tsconfigRaw });
  const stripped = await preprocess(source, {
    script: async (block) =>
      block.attributes.lang === 'ts' ? { code: (await script(block)).code } : undefined,
  });
  return compile(stripped.code, { generate: 'server' }).js.code;
}

export const compileVue = (source: string) =>
  compileScript(parse(source).descriptor, {
    id: 'test',
    inlineTemplate: true,
    templateOptions: { ssr: true, ssrCssVars: [] },
  }).content;

const components: Plugin = {
  name: 'components',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.(vue|svelte)$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      return {
        contents: path.endsWith('.vue') ? compileVue(source) : await compileSvelte(source),
        loader: 'ts',
      };
    }),
};

const RENDER = {
  vue: "(View) => require('vue/server-renderer').renderToString(require('vue').createSSRApp(View))",
  svelte: "(View) => require('svelte/server').render(View).body",
};

/** The HTML that their own framework gives for some components. */
export async function renderAll(directory: string, names: string[]): Promise<string[]> {
  const framework = names[0]!.endsWith('.vue') ? 'vue' : 'svelte';
  const views = names.map((name) => `require('./${name}').default`);
  await build({
    stdin: {
      contents: `Promise.all([${views}].map(${RENDER[framework]})).then(JSON.stringify).then(console.log);`,
      resolveDir: directory,
    },
    bundle: true,
    platform: 'node',
    nodePaths: [testModules],
    outfile: join(directory, 'out/render.cjs'),
    plugins: [components],
    logLevel: 'silent',
  });
  return JSON.parse(succeed(process.execPath, ['out/render.cjs'], directory));
}

export const render = async (directory: string, name: string) =>
  (await renderAll(directory, [name]))[0];
