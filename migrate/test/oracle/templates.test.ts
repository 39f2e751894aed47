import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../test/support/project.js';
import { COMPILER_OPTIONS, createFixture, type Files } from '../support/fixture.js';
import { testModules } from '../support/real-projects.js';
import { installFrameworks, renderAll } from '../support/render.js';
import { KINDS } from './cells.js';

/** Code that all three template languages can hold. */
const EXPRESSIONS = [
  'E.A',
  "E['B']",
  'all.E.B',
  'Alias.B',
  "'E[one] is text'",
  '`E.${one}`',
  'E[one]',
  'E[helper]',
  'Alias[one]',
  'Alias[helper]',
  'all.E[one]',
  'all[name][helper]',
  "'<b>' + E[one] + '</b>'",
  "'It\\'s ' + E[one]",
  "'}' + E[one] + '{'",
  '`${E[one]}`',
  'one < 2 && one > 0 ? E[one] : 0',
  'see(E)',
  'see({ E: E })',
  'see(all)',
  '[E.A].includes(member)',
];

const MARKUP = {
  vue: [
    ...EXPRESSIONS.flatMap((code) => [`{{ ${code} }}`, `<p v-html="${code}" />`]),
    'E[one] <!-- {{ E[one] }} --> <i v-pre title="E[one]">{{ E[one] }}</i>',
    '<i v-for="(value, key) in E">{{ key }} {{ value }}</i>',
    '<i v-for="E in [[5, 6]]">{{ E[one] }}</i>',
    '{{ [[5, 6]].map((E) => E[one]) }}',
    '{{ see({ E }) }} {{ helper in E }}',
    '<p :title="one &amp;&amp; E[helper]" />',
    '<p v-bind="E" />',
  ],
  svelte: [
    ...EXPRESSIONS.flatMap((code) => [`{${code}}`, `<p title="a {${code}}"></p>`]),
    "E[one], it's <!-- {E[one]} --> text",
    '{#each Object.entries(E) as [key, value]}{key} {value}{/each}',
    '{#each [[5, 6]] as E}{E[one]}{/each}',
    '{#snippet row(E)}{E[one]}{/snippet}{@render row([5, 6])}',
    '{#if one}{@const { [helper]: found = E[one] } = E}{found}{/if}',
    '{@html `<b></b><script>${E[one]}</script>`}',
    '<p {...E}></p>',
    '{#if !one}{@debug E}{/if}',
  ],
};

const IMPORTS =
  "import { E } from './e'; import * as all from './e'; import { see } from '../see';";
const SEE =
  'export const see = (x: any) => JSON.stringify(x, (_, v) => (v?.parse ? "helpers" : v));';
const VALUES = [
  'Alias = E',
  'one: any = 1',
  "helper: any = 'values'",
  "name = 'E' as const",
  'member: E = JSON.parse("0")',
];
const SCRIPT = `${IMPORTS}\n${VALUES.map((value) => `const ${value};`).join('\n')}`;

const COMPONENTS = {
  vue: (markup: string) =>
    `<script setup lang="ts">\n${SCRIPT}\n</script>\n<template><div>${markup}</div></template>\n`,
  svelte: (markup: string) => `<script lang="ts">\n${SCRIPT}\n</script>\n${markup}\n`,
};

/** A folder for each kind of enum and each piece of markup. */
function createApp(markups: string[], filesFor: (markup: string) => Files) {
  const cells = (['string', 'numeric'] as const).flatMap((kind) =>
    markups.map((markup) => ({ kind, markup })),
  );
  const files = cells.flatMap(({ kind, markup }, index) =>
    Object.entries({ 'e.ts': `export ${KINDS[kind]}\n`, ...filesFor(markup) }).map(
      ([name, text]) => [`${index}/${name}`, text],
    ),
  );
  const compilerOptions = { ...COMPILER_OPTIONS, module: 'preserve', lib: ['es2022', 'dom'] };
  const fixture = createFixture({
    ...Object.fromEntries(files),
    'see.ts': SEE,
    'globals.d.ts': '',
    'tsconfig.json': { compilerOptions, angularCompilerOptions: { strictTemplates: true } },
  });
  installFrameworks(fixture);
  const names = cells.map(({ kind, markup }) => `${kind} ${markup}`);
  const convert = () => fixture.migrate().converted.map(({ file }) => names[parseInt(file)]);
  return { fixture, names, convert };
}

test.each([
  ['vue', ['numeric {{ E.A }}', 'numeric {{ `E.${one}` }}', 'string {{ E[helper] }}']],
  ['svelte', ['numeric {E.A}', 'numeric {`E.${one}`}', 'string {E[helper]}']],
] as const)('each %s component shows what it did', async (framework, everyday) => {
  const { fixture, names, convert } = createApp(MARKUP[framework], (markup) => ({
    [`View.${framework}`]: COMPONENTS[framework](markup),
  }));
  async function observe() {
    const pages = await renderAll(
      fixture.directory,
      names.map((_, index) => `${index}/View.${framework}`),
    );
    return pages.map((page, index) => `${names[index]} shows ${page}`);
  }
  const before = await observe();
  expect(convert()).toEqual(expect.arrayContaining([...everyday]));
  expect(await observe()).toEqual(before);
});

test('each Angular component that ngc took still compiles, and none loses a reverse mapping', () => {
  const markups = [
    ...EXPRESSIONS.map((code) => `<p [title]="${code}"></p>`),
    '@switch (member) { @case (E.A) { a } @default { {{ E.B }} } }',
    '@let names = E; {{ see(names) }}',
  ];
  const { fixture, names, convert } = createApp(markups, (markup) => ({
    'view.html': markup,
    'view.ts': `import { Component } from '@angular/core';\n${IMPORTS}
      @Component({ templateUrl: './view.html' })
      export class View { E = E; all = all; see = see; ${VALUES.join('; ')}; }`,
  }));
  const ngc = join(testModules, '@angular/compiler-cli/bundles/src/bin/ngc.js');
  function refused() {
    const { output } = run(
      process.execPath,
      [ngc, '--project', 'tsconfig.json'],
      fixture.directory,
    );
    return new Set(
      [...output.matchAll(/(\d+)\/view\.html/g)].map(([, index]) => names[Number(index)]),
    );
  }
  const before = refused();
  expect(before).toContain('string <p [title]="E[helper]"></p>');
  const converted = convert();
  expect([...refused()].filter((name) => !before.has(name))).toEqual([]);
  const namesMembers = [...markups.slice(0, 6), ...markups.slice(-3, -1)];
  expect(new Set(converted.filter((name) => name!.startsWith('numeric')))).toEqual(
    new Set(namesMembers.map((markup) => `numeric ${markup}`)),
  );
});
