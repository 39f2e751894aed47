import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { createSSRApp, h, isProxy, reactive } from 'vue';
import { compileScript, parse, registerTS } from 'vue/compiler-sfc';
import { renderToString } from 'vue/server-renderer';
import { lineFor, oldLine } from './support/page';
import { MEMBERS, NAMED_KINDS, subjects, valuesOf, type Subject } from './support/subjects';
import { createWorkspace, OPTIONS, type Module } from './support/workspace';

const { compare } = createWorkspace();
registerTS(() => ts);

/** Builds the module as the `<script setup>` of a single-file component. */
const componentOf = (module: Module) =>
  module.loadWith((source, fileName) => {
    const file = `<script setup lang="ts">${source}</script>`;
    const script =
      fileName === module.file
        ? compileScript(parse(file, { filename: `${fileName}.vue` }).descriptor, { id: 'id' })
            .content
        : source;
    return ts.transpile(script, { ...OPTIONS, module: ts.ModuleKind.ESNext });
  }).default;

async function warningsFor(module: Module, a: unknown) {
  const warnings: string[] = [];
  const app = createSSRApp({ ...componentOf(module), render: () => h('p') }, { a });
  app.config.warnHandler = (message) => warnings.push(message);
  await renderToString(app);
  return warnings;
}

describe('a prop', () => {
  const placeOf = ({ kind }: Subject) =>
    kind === 'string' ? 'A prop, strings' : 'A prop, numbers';
  const setup = (line: string) => `
    import type {} from 'vue';
    const props = ${line};
    export type Inferred = typeof props.a;`;

  const all = subjects(['string', 'numeric']);
  const pairs = compare(all, (subject) => setup(lineFor(placeOf(subject), subject)));
  const unchanged = compare(all, (subject) => setup(oldLine(placeOf(subject))));

  test.each(pairs)('of a $form $kind enum is typed and checked as a native one', async (pair) => {
    expect(pair.ours.errors()).toEqual([]);
    expect(pair.ours.inferred()).toBe('E');
    expect(componentOf(pair.ours).props).toEqual(componentOf(pair.native).props);
    expect(await warningsFor(pair.ours, valuesOf(pair)[0])).toEqual([]);
    expect(await warningsFor(pair.ours, {})).toEqual([expect.stringContaining('Invalid prop')]);
  });

  test.each(unchanged)('of a $form $kind enum is not checked with the old line', async (pair) => {
    expect(pair.ours.errors()).toEqual([]);
    expect(componentOf(pair.ours).props).toEqual({ a: { type: null, required: true } });
    expect(await warningsFor(pair.ours, {})).toEqual([]);
  });
});

const enums = compare(subjects(NAMED_KINDS), () => 'export { E };');

describe('a loop', () => {
  async function items(module: Module, loop: string, item = '{{ key }}={{ value }}') {
    const template = `<p><i ${loop}>${item}</i></p>`;
    const html = await renderToString(
      createSSRApp({ template, setup: () => ({ ...module.load() }) }),
    );
    return Array.from(html.matchAll(/<i>(.*?)<\/i>/g), ([, text]) => text);
  }

  test.each(enums)("shows a native enum's members for a $form $kind enum", async (pair) => {
    const members = Object.entries(MEMBERS[pair.kind]);
    const shown = members.map(([key, value]) => `${key}=${value}`);
    const reversed = members.flatMap(([key, value]) =>
      typeof value === 'number' ? [`${value}=${key}`] : [],
    );
    expect(await items(pair.ours, lineFor('A loop', pair))).toEqual(shown);
    expect(await items(pair.native, oldLine('A loop'))).toEqual([...reversed.sort(), ...shown]);
  });

  test.each(enums)('over a $form $kind enum itself gives values and positions', async (pair) => {
    expect(await items(pair.ours, oldLine('A loop'))).toEqual(
      valuesOf(pair).map((value, position) => `${position}=${value}`),
    );
    expect(await items(pair.ours, 'v-for="value in E"', '{{ value }}')).toEqual(
      valuesOf(pair).map(String),
    );
  });
});

test.each(enums)('a $form $kind enum works from reactive state, with no proxy', (pair) => {
  const { E } = reactive({ E: pair.ours.load().E });
  expect(isProxy(E)).toBe(false);
  expect(E.parse(E.B)).toBe(MEMBERS[pair.kind].B);
});
