import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { bytesGained } from '../../bench/size/bundle.js';
import { formatReport } from '../src/cli/format-report.js';
import { code, createFixture, outcomes, type Files } from './support/fixture.js';

const ENUM = "export enum Media { Video = 'video', Audio = 'audio' }\n";
const PUBLISHED = { name: 'player', version: '1.0.0', type: 'module' };
const LISTS = { dependencies: { 'define-enum': '^2.3.4' } };

const bundleOf = ({ path }: ReturnType<typeof createFixture>) =>
  buildSync({ entryPoints: [path('main.ts')], bundle: true, minify: true, write: false })
    .outputFiles[0]!.text;

test('says what each entry adds, within a twentieth of the real bundle', () => {
  const fixture = createFixture({ 'main.ts': ENUM });
  const figuresIn = (text: string) =>
    [...text.matchAll(/about ([\d,]*\d)/g)].map(([, bytes]) => Number(bytes!.replace(',', '')));
  const figures = figuresIn(fixture.migrate({ write: false }).notes[0]!);
  const imports = [
    "import { defineEnum } from 'define-enum'",
    "const { defineEnum } = require('../../dist/index.cjs')",
    "import { defineEnum } from 'define-enum/mini'",
  ];
  imports.forEach((line, index) => {
    const real = bytesGained(line, 'defineEnum');
    expect(
      Math.abs(figures[index]! / real - 1),
      `${line} adds ${real}: correct src/output/run-notes.ts`,
    ).toBeLessThan(0.05);
  });
  const options = { paths: [], mini: true, write: true };
  expect(figuresIn(formatReport(fixture.migrate(options), options, false))).toEqual(
    figures.slice(-1),
  );
});

describe('a workspace package', () => {
  /** One package for each manifest, with an enum of its name. Only the root has the library installed. */
  function workspaceOf(manifests: Record<string, object>, files: Files = {}) {
    return createFixture({
      'package.json': { private: true, type: 'module', workspaces: ['packages/*'], ...LISTS },
      'pnpm-lock.yaml': '',
      ...Object.fromEntries(
        Object.entries(manifests).flatMap(([name, manifest]) => [
          [
            `packages/${name}/package.json`,
            { ...PUBLISHED, name: name.toLowerCase(), ...manifest },
          ],
          [`packages/${name}/src/package.json`, { type: 'module' }],
          [`packages/${name}/src/index.ts`, `export enum ${name} { A = 'a', B = 'b' }\n`],
        ]),
      ),
      ...files,
    });
  }

  test('is left if it is published without the library, and otherwise told how to add it', () => {
    const development = { devDependencies: LISTS.dependencies };
    const fixture = workspaceOf({
      Hoisted: {},
      Development: development,
      Bundled: { ...development, scripts: { build: 'rollup -c' } },
      Private: { private: true },
      Optional: {
        peerDependencies: LISTS.dependencies,
        peerDependenciesMeta: { 'define-enum': { optional: true } },
      },
      Listed: LISTS,
      Peer: { peerDependencies: LISTS.dependencies },
      Local: { dependencies: { 'define-enum': 'file:../../define-enum.tgz' } },
    });
    fixture.write({ 'packages/Development/test/case.ts': 'export enum Case { A }\n' });
    const report = fixture.migrate();
    expect(report.notes.filter((note) => note.includes('breaking'))).toEqual([
      expect.stringMatching(/^bundled, listed, local, peer are published/),
    ]);
    expect(report.left).toMatchObject([
      {
        name: 'Development',
        code: 'library-missing',
        advice: expect.stringContaining('pnpm add --save-prod'),
      },
      {
        name: 'Hoisted',
        code: 'library-missing',
        advice: `Run \`pnpm add "define-enum@^2.3.4"\` in the folder of hoisted.`,
      },
      { name: 'Optional', code: 'library-missing' },
    ]);
    expect(report.notes.slice(1).filter((note) => !note.includes('breaking'))).toEqual([
      expect.stringMatching(/^bundled does not list define-enum for its users/),
      expect.stringMatching(/^local depends on define-enum by a local path/),
      'private finds define-enum only in a folder above it, so run `pnpm add "define-enum@^2.3.4"` in packages/Private',
    ]);
  });

  test('ships every file but its tests, and those too if it exports them', () => {
    const development = { devDependencies: LISTS.dependencies };
    const fixture = workspaceOf(
      { Api: development, Kit: { ...development, exports: { './test': './dist/test/kit.js' } } },
      {
        'packages/Api/src/__types__/wire.ts': 'export enum Wire { A }\n',
        'packages/Api/src/__tests__/case.ts': 'export enum Case { A }\n',
        'packages/Kit/test/kit.ts': 'export enum Exported { A }\n',
      },
    );
    expect(outcomes(fixture.migrate())).toMatchObject({
      Wire: 'library-missing',
      Case: 'plain',
      Exported: 'library-missing',
    });
  });

  test('that has the library only for development is left or told, even without a version', () => {
    const development = { devDependencies: LISTS.dependencies, version: undefined };
    const report = workspaceOf({
      Released: { ...development, publishConfig: { access: 'public' } },
      Server: development,
      Site: { ...development, scripts: { build: 'vite build' } },
    }).migrate();
    expect(report.left).toMatchObject([{ name: 'Released', code: 'library-missing' }]);
    expect(report.notes.slice(1)).toEqual([
      expect.stringMatching(/^server lists define-enum only for development.*--save-prod/),
    ]);
  });

  test("that lacks the library gains no import of it for another's enum", () => {
    const fixture = workspaceOf(
      { Listed: LISTS, Hoisted: {} },
      {
        'packages/Hoisted/src/index.ts': code`
        import { Listed } from '../../Listed/src/index.js';
        export const isFirst = (given: Listed) => [Listed.A].includes(given);
        export type Key = keyof typeof Listed;
      `,
      },
    );
    expect(outcomes(fixture.migrate())).toEqual({ Listed: 'plain' });
    expect(fixture.read('packages/Hoisted/src/index.ts')).not.toContain('define-enum');
  });

  test("that is private is told to add the library where another's enum makes it import that", () => {
    const fixture = workspaceOf(
      { Listed: LISTS, App: { private: true } },
      {
        'packages/App/src/index.ts':
          "import { Listed } from '../../Listed/src/index.js';\nexport const isFirst = (given: Listed) => [Listed.A].includes(given);\n",
      },
    );
    expect(fixture.migrate().notes).toContainEqual(
      expect.stringMatching(/^app finds define-enum only/),
    );
  });

  test('is marked as pure if it is published, or if it or a dependent builds with esbuild', () => {
    const fixture = workspaceOf({
      App: {
        ...LISTS,
        private: true,
        scripts: { build: 'esbuild src/index.ts' },
        devDependencies: { shared: '*' },
      },
      Shared: { ...LISTS, private: true },
      Other: { ...LISTS, private: true },
      Published: LISTS,
    });
    fixture.migrate();
    expect(
      ['App', 'Shared', 'Other', 'Published'].map((name) =>
        fixture.read(`packages/${name}/src/index.ts`).includes('__PURE__'),
      ),
    ).toEqual([true, true, false, true]);
  });
});

test.each([
  ['plain', {}, {}],
  ['mirrored', { nominal: true }, {}],
  ['annotated', {}, { declaration: true, isolatedDeclarations: true }],
])(
  'esbuild still drops an unused %s enum in a package that builds with tsup',
  (_, options, compilerOptions) => {
    const fixture = createFixture(
      {
        'package.json': { ...PUBLISHED, ...LISTS, devDependencies: { tsup: '8' } },
        'media.ts': `${ENUM}export enum Twice { A = 1, B = 1 }\nexport const used = 1;\n`,
        'main.ts': "import { used } from './media.js';\nconsole.log(used);\n",
      },
      compilerOptions,
    );
    expect(fixture.migrate(options).converted).toHaveLength(2);
    expect(bundleOf(fixture).length).toBeLessThan(100);
  },
);

test.each([false, true])(
  "esbuild drops an unused enum that reads another's member (nominal: %s)",
  (nominal) => {
    const fixture = createFixture({
      'tsup.config.js': '',
      'media.ts': ENUM,
      'clip.ts':
        "import { Media } from './media.js';\nexport enum Clip { Short = Media.Video }\nexport const used = 1;\n",
      'main.ts': "import { used } from './clip.js';\nconsole.log(used);\n",
    });
    expect(fixture.migrateFaithfully({ nominal }).converted).toHaveLength(2);
    expect(bundleOf(fixture).length).toBeLessThan(100);
  },
);

test("tells of the library's target, of a published enum's users, and of TypeDoc", () => {
  const report = createFixture({
    'package.json': { ...PUBLISHED, ...LISTS, devDependencies: { typedoc: '0.28' } },
    'media.ts': ENUM,
  }).migrate();
  expect(report.notes).toEqual([
    expect.stringMatching(/your build must carry it.*written in ES2022.*--no-library/),
    expect.stringMatching(/^player is published.*typeof Media\.Video/),
    expect.stringMatching(/^This command does not run typedoc/),
  ]);
});

test.each([
  [{}, { all: true }],
  [{}, { noLibrary: true }],
  [{ private: true, publishConfig: {} }, { all: true }],
])("tells what a plain object means for a package's users: %j, %j", (manifest, options) => {
  const { notes } = createFixture({
    'package.json': { ...PUBLISHED, ...LISTS, ...manifest },
    'main.ts': "export enum Zone { 'Africa/Algiers', Utc }\nObject.keys(Zone);\n",
  }).migrate(options);
  expect(notes).toEqual([
    expect.stringMatching(/ must become typeof Zone\.Utc\. .* keeps the whole object\.$/),
  ]);
});

test('says of a const enum under isolatedModules that bundlers inlined it', () => {
  const fixture = createFixture(
    { 'main.ts': 'export const enum Level { Low }\n' },
    { isolatedModules: true },
  );
  expect(fixture.migrate().converted[0]?.notes).toEqual([
    expect.stringContaining('a bundler that inlined'),
  ]);
});

test('repeats a release tag on every declaration that an enum becomes', () => {
  const tags = ['@alpha', '@beta', '@public', '@internal', '@private'];
  const fixture = createFixture({
    'main.ts': tags
      .map((tag, index) => `/**\n * Docs.\n * ${tag}\n */\nexport enum E${index} { A }\n`)
      .join(''),
  });
  fixture.migrate({ nominal: true });
  tags.forEach((tag, index) => {
    for (const start of [`declare const enum E${index}Tag`, `const E${index}`, `type E${index}`])
      expect(fixture.read('main.ts')).toMatch(new RegExp(`${tag}\\s+\\*/\nexport ${start} `));
  });
});

test.each([false, true])(
  'stripInternal takes out what it took out before (isolatedDeclarations: %s)',
  (isolatedDeclarations) => {
    const fixture = createFixture(
      {
        'main.ts': code`
        // @internal
        export enum SecretOne { A }
        export enum Partly {
          A = 'a',
          /** @internal */
          SecretTwo = 's',
        }
        export enum Open { A = 'a' }
        export enum Follower { A = Open.A }
        console.log(SecretOne.A, Partly.SecretTwo, Follower.A);
      `,
      },
      { declaration: true, stripInternal: true, isolatedDeclarations },
    );
    expect(outcomes(fixture.migrate())).toEqual({
      SecretOne: 'plain',
      Partly: 'mirror',
      Open: 'plain',
      Follower: 'plain',
    });
    expect(fixture.observe().errors).toEqual([]);
    expect(fixture.read('out/main.d.ts')).not.toMatch(/secret/i);
  },
);

test('names the changed files that a generator would write again', () => {
  const { notes } = createFixture({
    'proto.ts':
      '/* eslint-disable */\n// Code generated by protoc. DO NOT EDIT.\nexport enum Wire { A }\n',
    '__generated__/graphql.ts': 'export enum Role { A }\n',
    'main.ts': `${ENUM}// Do not edit the order.\n`,
  }).migrate();
  expect(notes.slice(1)).toEqual([
    expect.stringMatching(/^A generator seems to write __generated__\/graphql\.ts, proto\.ts\. /),
  ]);
});

test('names the MDX and HTML pages that import a converted enum', () => {
  const line = "import { Media as Kind } from './main';";
  const { notes } = createFixture({
    'main.ts': ENUM,
    'guide.mdx': `# Guide\n\n${line}\n\n{Object.values(Kind)}\n`,
    'index.html': `<script type="module">\n  ${line}\n</script>\n`,
    'prose.mdx': ['Media is shown here.', '```ts', line, '```'].join('\n'),
  }).migrate();
  expect(notes.slice(1)).toEqual([expect.stringContaining('in guide.mdx, index.html, whose')]);
});
