import { describe, expect, test } from 'vitest';
import { code, createFixture, outcomes, placesOf, type Files } from './support/fixture.js';
import { compileVue, installFrameworks, render } from './support/render.js';

const ENUMS = "export enum Lvl { Low, High }\nexport enum Color { Red = 'red', Blue = 'blue' }\n";
const IMPORT = "import { Color, Lvl } from './enums';";

function createApp(files: Files) {
  const fixture = createFixture(
    { 'enums.ts': ENUMS, ...files },
    { module: 'preserve', experimentalDecorators: true },
  );
  installFrameworks(fixture);
  return fixture;
}

const COMPONENTS = {
  vue: (script: string, markup: string) =>
    `<script setup lang="ts">\n${IMPORT}\n${script}\n</script>\n<template>${markup}</template>\n`,
  svelte: (script: string, markup: string) =>
    `<script lang="ts">\n${IMPORT}\n${script}\n</script>\n${markup}\n`,
  astro: (script: string, markup: string) => `---\n${IMPORT}\n${script}\n---\n${markup}\n`,
};

test.each([
  [
    'vue',
    '<p title="Lvl">Lvl: {{ name }} {{ Lvl.Low }} {{ "Lvl" }}</p><!-- {{ Lvl[0] }} --><i v-for="(value, key) in Color" :id="Color[key]">{{ key }}</i>',
  ],
  [
    'svelte',
    '<p title="Lvl">Lvl: {name} {Lvl.Low}, it\'s {"Lvl"}</p>{#each Object.keys(Color) as key}<i>{Color[key]}</i>{/each}<style>.Lvl { color: red }</style>',
  ],
] as const)('a %s component is rewritten and shows the same', async (framework, markup) => {
  const name = `View.${framework}`;
  const fixture = createApp({
    [name]: COMPONENTS[framework]('const name = Lvl[Lvl.High];', markup),
  });
  const before = await render(fixture.directory, name);
  expect(before).toMatch(/High.*red.*blue/is);
  expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'plain', Color: 'plain' });
  expect(fixture.read(name)).toMatch(/Lvl\.byValue\(Lvl\.High\).*Color\.members\[key\]/s);
  expect(await render(fixture.directory, name)).toBe(before);
});

test("an Astro page's front matter and scripts are rewritten", () => {
  const page = (lookup: string) =>
    COMPONENTS.astro(
      `const name = ${lookup};`,
      `<p>It's {name} {Lvl.Low}</p>\n<script>\n${IMPORT}\nalert(${lookup});\n</script>`,
    );
  const fixture = createApp({ 'page.astro': page('Lvl[1]') });
  fixture.migrate();
  expect(fixture.read('page.astro')).toBe(page('Lvl.byValue(1)').replace('(1);', '(1) as string;'));
});

test("an Astro page's inline script reads its own variable, and stays", () => {
  const page = (given: string) =>
    COMPONENTS.astro('', `<script define:vars={{ ${given} }}>alert(Object.values(Color))</script>`);
  const fixture = createApp({ 'page.astro': page('Color') });
  fixture.migrate();
  expect(fixture.read('page.astro')).toBe(page('Color: Color.members'));
});

test.each([
  ['vue', '{{ Lvl[level] }}'],
  ['vue', '<p :title="`is ${Lvl[level]}`" />'],
  ['vue', "<p v-for='name in Lvl' />"],
  ['vue', '<Select :Lvl />'],
  ['vue', '<p @click="show({ ...Lvl })" />'],
  ['svelte', '{Lvl[level]}'],
  ['svelte', '<Select {Lvl} />'],
  ['svelte', '<p title="a {mark(\'}\') + Lvl[level]}"></p>'],
  ['astro', "{list.map((level) => <p>it's {Lvl[level]}, isn't it</p>)}"],
] as const)('a numeric enum is left for the %s template %s', (framework, markup) => {
  const fixture = createApp({
    [`View.${framework}`]: COMPONENTS[framework]('const level = 1;', markup),
  });
  expect(placesOf(fixture.migrate({ write: false }))).toEqual([
    `View.${framework}:5 unchecked-use`,
  ]);
  expect(fixture.migrate({ allowUnchecked: true }).converted[0]).toMatchObject({
    name: 'Lvl',
    unchecked: [{ line: 5 }],
  });
});

test('a script is type-checked with the rest, whether or not the tsconfig includes it', () => {
  const view = COMPONENTS.vue('const read = (code: number): Lvl => code;', '');
  for (const name of ['View.vue', '.hidden/View.vue']) {
    const fixture = createApp({ [name]: name.includes('/') ? view.replace('./', '../') : view });
    expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'mirror', Color: 'plain' });
  }
});

test('a template reaches an enum through a rename, a module, an alias or an auto-import', () => {
  const fixture = createApp({
    'auto-imports.d.ts': "export {};\ndeclare global { const Lvl: typeof import('./enums').Lvl }\n",
    'Auto.vue': '<template>{{ Lvl.Low }}\n{{ Lvl[0] }}</template>',
    'View.vue': code`
      <script setup>
      import * as all from './enums';
      import { Lvl as Level } from './enums';
      const levels = Level;
      </script>
      <template>
        {{ Level.Low }} {{ all.Lvl.Low }} {{ levels.Low }} {{ other.Level[0] }}
        {{ Level[0] }}
        {{ all.Lvl[0] }}
        {{ levels[0] }}
        {{ all[name][0] }}
      </template>
    `,
  });
  expect(placesOf(fixture.migrate())).toEqual(
    ['Auto.vue:2', 'View.vue:8', 'View.vue:9', 'View.vue:10', 'View.vue:11'].map(
      (place) => `${place} unchecked-use`,
    ),
  );
});

test.each([
  ['vue', '{{ Local.B }} {{ state === Local.B }} {{ name }}'],
  ['svelte', '{Local.B} {state === Local.B} {name}'],
] as const)('an enum in a %s script converts, and shows the same', async (framework, markup) => {
  const name = `View.${framework}`;
  const script =
    'enum Local { A, B }\nconst state = { now: Local.A };\nconst name = Local[state.now];';
  const fixture = createApp({ [name]: COMPONENTS[framework](script, markup) });
  const before = await render(fixture.directory, name);
  expect(outcomes(fixture.migrate())).toMatchObject({ Local: 'plain' });
  // The template is not type-checked, so what it can see keeps the native type.
  expect(fixture.read(name)).toContain('{ now: Local.A as Local }');
  expect(await render(fixture.directory, name)).toBe(before);
});

test('an enum that a macro of <script setup> reads converts once it is in a plain script', async () => {
  const declaration = 'enum Local { A, B }';
  const macro = 'withDefaults(defineProps<{ local?: Local }>(), { local: Local.B });';
  const fixture = createApp({
    'View.vue': COMPONENTS.vue(`${declaration}\n${macro}`, '{{ local }}'),
  });
  const before = await render(fixture.directory, 'View.vue');
  expect(placesOf(fixture.migrate())).toEqual(['View.vue:4 in-component']);

  fixture.write({
    'View.vue': `${COMPONENTS.vue(macro, '{{ local }}')}<script lang="ts">\n${declaration}\n</script>\n`,
  });
  expect(outcomes(fixture.migrate())).toEqual({ Local: 'plain' });
  expect(await render(fixture.directory, 'View.vue')).toBe(before);
});

test('a list that a template searches needs a mirror, and the report says where', () => {
  const fixture = createApp({ 'View.vue': COMPONENTS.vue('', '{{ [Lvl.Low].includes(level) }}') });
  expect(fixture.migrate().converted[0]).toMatchObject({
    form: 'mirror',
    notes: [expect.stringContaining('View.vue:5')],
  });
});

test('a Vue template in a file of its own is read', () => {
  const fixture = createApp({
    'View.vue': `<script setup lang="ts">\n${IMPORT}\n</script>\n<template src="./view.html"></template>\n`,
    'view.html': '{{ Color.Red }}\n{{ Lvl[level] }}',
  });
  expect(placesOf(fixture.migrate())).toEqual(['view.html:2 unchecked-use']);
});

test('an enum in an Astro page is reported', () => {
  const fixture = createApp({ 'page.astro': COMPONENTS.astro('enum Local { A }', '') });
  expect(fixture.migrate().left).toMatchObject([
    { name: 'Local', file: 'page.astro', line: 3, code: 'in-component' },
  ]);
});

test('says that Vue no longer knows the run-time type of a prop', () => {
  const fixture = createApp({
    'View.vue': COMPONENTS.vue(
      'interface Props { color?: Color; levels: Lvl[] }\ndefineProps<Props>();',
      '',
    ),
  });
  expect(fixture.migrate().converted.map(({ notes }) => notes)).toEqual([
    [],
    [expect.stringContaining('Color & string')],
  ]);
});

test("a numeric enum is left for a class that has another framework's template beside it", () => {
  const fixture = createApp({
    'view.ts': `${IMPORT}\nexport class View { Lvl = Lvl; }\n`,
    'view.html': '${Lvl[0]}',
  });
  expect(placesOf(fixture.migrate())).toEqual(['view.ts:2 reverse-mappings']);
});

test('a module that a template imports is followed', () => {
  const fixture = createApp({
    'View.svelte': "{#await import('./enums') then all}{all.Lvl[0]}{/await}",
  });
  expect(placesOf(fixture.migrate())).toContain('View.svelte:1 unchecked-use');
});

describe('an Angular component', () => {
  const component = (settings: string) => `
    import { Component } from '@angular/core';
    ${IMPORT}
    class Base { readonly Inherited = Lvl; }
    @Component({ ${settings} })
    export class View extends Base {
      readonly Lvl = Lvl;
      readonly Color = Color;
    }`;

  test('keeps its property where the template only names members', () => {
    const fixture = createApp({
      'view.ts': component("templateUrl: './view.html'"),
      'view.html':
        '<p title="Lvl" [id]="Lvl.Low">Lvl {{ Color | keyvalue }}</p> @if (a === Inherited.High) { Lvl }',
    });
    expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'plain', Color: 'plain' });
    expect(fixture.read('view.ts')).toMatch(
      /readonly Lvl = Lvl;\s*readonly Color = Color\.members;/,
    );
  });

  test("keeps a string enum's property as it is, where that names only members too", () => {
    const view = component('template: `{{ Color.Red }}`');
    const fixture = createApp({ 'view.ts': view });
    expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'plain', Color: 'plain' });
    expect(fixture.read('view.ts')).toBe(view);
  });

  test.each([
    '{{ Lvl[level] }}',
    '<p *ngFor="let item of Lvl | keyvalue"></p>',
    '<app-select [options]="this.Inherited" />',
    '@for (item of Lvl | keyvalue; track item.key) { a }',
    '@let names = Lvl;',
    '<app-child #child />{{ child.Lvl[0] }}',
  ])('keeps a numeric enum native for %s', (markup) => {
    const fixture = createApp({
      'view.ts': component("templateUrl: './view.html'"),
      'view.html': `\n${markup}`,
    });
    expect(placesOf(fixture.migrate())).toEqual(['view.html:2 unchecked-use']);
  });

  test.each([
    ['<app-view #child />{{ child | json }}', 'unchecked-use'],
    ['@if (a) { <p *ngIf="a" view #child [title]="child | json"></p> }', 'unchecked-use'],
    ['<p #child="shown"></p>{{ child | json }}', 'unchecked-use'],
    ['{{ queried | json }}', 'unchecked-use'],
    [
      '<app-view #child />{{ child.Lvl.Low }} {{ queried?.title }}<p #other>{{ other | json }}</p>',
      'plain',
    ],
  ])("is followed into another's template %s", (markup, outcome) => {
    const fixture = createApp({
      'view.ts': component("selector: 'app-view, p[view]', exportAs: 'shown', template: ''"),
      'parent.ts': `import { Component, ViewChild } from '@angular/core';
        import { View } from './view';
        @Component({ template: '${markup}' })
        export class Parent { @ViewChild(View) queried?: View; }`,
    });
    expect(outcomes(fixture.migrate())).toEqual({ Lvl: outcome, Color: 'plain' });
  });

  test.each([
    ['selector: `app-${Color.Red}`', '', 'unchecked-use'],
    ['styles: [STYLE]', '', 'unchecked-use'],
    ['', '@HostListener(`window:${Color.Red}`) on() {}', 'unchecked-use'],
    ["providers: [{ provide: 'a', useValue: Color.Red }]", '@Input() a = Color.Red;', 'plain'],
  ])(
    "keeps an enum native only where Angular's compiler reads it: %s %s",
    (settings, member, outcome) => {
      const fixture = createApp({
        'view.ts': `import { Component, HostListener, Input } from '@angular/core';
        ${IMPORT}
        const STYLE = 'p { color: ' + Color.Red + ' }';
        @Component({ template: '', ${settings} }) export class View { ${member} }`,
      });
      expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'plain', Color: outcome });
    },
  );

  test.each([
    ['{ Lvl: object }', 'Object.keys(view.Lvl)', 'reverse-mappings'],
    ['Shown', 'Object.keys(view.levels)', 'reverse-mappings'],
    ['{ Lvl: any }', 'view.Lvl.Low', 'plain'],
    ['{ Lvl: string[] }', 'Object.keys(view.Lvl)', 'plain'],
  ])('is followed where other code has it as %s, and reads %s', (type, use, outcome) => {
    const fixture = createApp({
      'view.ts': `import { Component } from '@angular/core';
        ${IMPORT}
        abstract class Shown { abstract levels: object; }
        @Component({ template: '' }) export class View extends Shown { levels = Lvl; Lvl = Lvl; }
        export const read = (view: ${type}) => ${use};`,
    });
    expect(outcomes(fixture.migrate())).toEqual({ Lvl: outcome, Color: 'plain' });
  });

  test.each([
    'template: `{{ Lvl[0] }}`',
    "host: { '[title]': 'Lvl[0]' }",
    'template: markup',
    "templateUrl: './gone.html'",
  ])('keeps a numeric enum native for %s', (settings) => {
    expect(placesOf(createApp({ 'view.ts': component(settings) }).migrate())).toEqual([
      'view.ts:5 unchecked-use',
    ]);
  });
});

test.each([
  ['vue', '{{ t(`Color.${color}`) }} <p title="Color[a]">Color[a]</p>'],
  ['svelte', '{t(`Color.${color} Lvl[1]`)} {@html `<b></b><script>Color[a]</script>`}'],
  ['astro', '{list.map((item) => <p>Pick a (Color) or Lvl[1], {item}</p>)}'],
] as const)('text in a %s template is never touched', (framework, markup) => {
  const view = COMPONENTS[framework]('', markup);
  const fixture = createApp({ [`View.${framework}`]: view });
  expect(outcomes(fixture.migrate())).toEqual({ Lvl: 'plain', Color: 'plain' });
  expect(fixture.read(`View.${framework}`)).toBe(view);
});

test("a string enum in an Astro page's code is given its members, unless the name is an attribute's too", () => {
  const page = (name: string) =>
    COMPONENTS.astro(
      '',
      `<p>é😀</p>{Object.values(${name}).map((key) => <A b={${name}[key]}>Color</A>)}`,
    );
  const fixture = createApp({ 'page.astro': page('Color') });
  fixture.migrate();
  expect(fixture.read('page.astro')).toBe(page('Color.members'));
  const shorthand = createApp({ 'page.astro': COMPONENTS.astro('', '<A {Color} />') });
  expect(placesOf(shorthand.migrate())).toEqual(['page.astro:5 unchecked-use']);
});

test('a template that no parser reads leaves each enum that it names', () => {
  const fixture = createFixture({
    'enums.ts': `${ENUMS}export enum Fine { A }\n`,
    'View.vue': COMPONENTS.vue("import { Fine } from './enums';", '{{ Lvl.Low }}'),
    'View.svelte': COMPONENTS.svelte('', '\n{Color.Red}'),
  });
  expect(placesOf(fixture.migrate({ write: false }))).toEqual([
    'View.vue:5 unchecked-use',
    'View.svelte:6 unchecked-use',
  ]);

  installFrameworks(fixture);
  fixture.write({
    'Pug.vue': COMPONENTS.vue('', 'p {{ Lvl.Low }}').replace('<template', '$& lang="pug"'),
  });
  expect(placesOf(fixture.migrate())).toEqual(['Pug.vue:5 unchecked-use']);
});

test('a Svelte component whose styles need a preprocessor is still read', () => {
  const markup =
    '{Color[key]}<style lang="scss">$gap: 1px; // no CSS\n@mixin a { b: #{$gap} }</style>';
  const fixture = createApp({ 'View.svelte': COMPONENTS.svelte('', markup) });
  fixture.migrate();
  expect(fixture.read('View.svelte')).toContain('{Color.members[key]}');
});

test.each([
  ['View.vue:3', COMPONENTS.vue('defineProps<{ a?: Color | boolean }>();', '')],
  ['View.vue:1', COMPONENTS.vue('', '').replace('setup', 'setup generic="T extends Lvl.Low"')],
  ['View.vue:3', COMPONENTS.vue('export default class { Lvl = Lvl; }', '').replace('setup', '')],
  ['View.svelte:3', COMPONENTS.svelte('export const levels = Lvl;', '')],
])('an enum is left at %s, where its framework would notice: %s', (place, view) => {
  const report = createApp({ [place.split(':')[0]!]: view }).migrate();
  expect(placesOf(report)).toEqual([expect.stringContaining(place)]);
});

test.each([
  ['View.vue', COMPONENTS.vue('', '').replace('setup', 'setup generic="T extends Lvl.Low"')],
  ['View.svelte', COMPONENTS.svelte('', '').replace('lang', 'generics="T extends Lvl.Low" lang')],
])('a member in the type parameters of %s stays a type with --all', (name, view) => {
  const fixture = createApp({ [name]: view });
  expect(placesOf(fixture.migrate({ write: false }))).toEqual([`${name}:1 unchecked-use`]);
  expect(fixture.migrate({ all: true }).left).toEqual([]);
  expect(fixture.read('enums.ts')).toContain('namespace Lvl {\n  type Low = typeof Lvl.Low;');
});

test('with --all, Vue still sees that a prop beside boolean takes a string', () => {
  const script = "enum Tone { Soft = '' }\ndefineProps<{ tone?: Tone | boolean }>();";
  const fixture = createApp({ 'View.vue': COMPONENTS.vue(script, '') });
  const propType = () => /type: \[.*?\]/.exec(compileVue(fixture.read('View.vue')))?.[0];
  expect(propType()).toBe('type: [String, Boolean]');
  expect(outcomes(fixture.migrate({ all: true }))).toMatchObject({ Tone: 'object' });
  expect(propType()).toBe('type: [String, Boolean]');
});
