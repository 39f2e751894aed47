import { expect, test } from 'vitest';
import { code, createFixture, outcomes } from './support/fixture.js';

const IMPORT = "import { defineEnum, type EnumValue } from 'define-enum';\n";
const COMMON_JS = { 'package.json': { type: 'commonjs' } };

test('puts the import below file headers and packages, and above what belongs to a statement', () => {
  const starts = {
    'header.ts': ['/// <reference lib="es2022" />\n', '\n/** Docs. */\n'],
    'licence.ts': ['// Mine.\n', "import './header.js';\n"],
    'ignored.ts': ['', "// @ts-expect-error\nimport { no } from './header.js';\n"],
    'package.ts': ["import 'define-enum'; // first\n", "import './header.js';\n"],
  };
  const fixture = createFixture(
    Object.fromEntries(
      Object.entries(starts).map(([name, [above, below]]) => [
        name,
        `${above}${below?.replace(/^\n/, '')}export enum E { A }\n`,
      ]),
    ),
  );
  fixture.migrate();
  for (const [name, [above, below]] of Object.entries(starts)) {
    expect(fixture.read(name).split('export const')[0]).toBe(`${above}${IMPORT}${below}`);
  }
});

test('adds to an import of the library that is already there', () => {
  const fixture = createFixture({
    'main.ts': code`
      import { defineEnum as define } from 'define-enum';
      enum Old { A }
      console.log(define(['new']).new, Old.A satisfies Old);
    `,
  });
  fixture.migrateFaithfully();
  expect(fixture.read('main.ts')).toContain(
    "import { defineEnum as define, type EnumValue } from 'define-enum';\nconst Old = define(",
  );
});

test('steps around names that the project already uses', () => {
  const fixture = createFixture({
    'other.ts': 'export const SideTag = 1;\n',
    'barrel.ts': "export * from './other.js';\nexport * from './main.js';\n",
    'main.ts': code`
      const defineEnum = 1, mirror = 2;
      export enum Side { Left }
      enum EnumValue { A }
      console.log(defineEnum, mirror, Side.Left, EnumValue.A);
    `,
  });
  expect(fixture.migrateFaithfully({ nominal: true }).left).toEqual([]);
  expect(fixture.read('main.ts')).toContain(
    'const Side = defineEnum2(mirror2<typeof SideTag2>({ Left: 0 }));',
  );
});

test('converts a CommonJS project with the old module resolution', () => {
  const fixture = createFixture(
    {
      ...COMMON_JS,
      'level.ts': 'enum Level { Low }\nexport = Level;\n',
      'main.ts': "import Level = require('./level');\nconsole.log(Level[Level.Low]);\n",
    },
    { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' },
  );
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Level: 'plain' });
});

test.each([
  ['declare function require(id: string): any;', "const { defineEnum }: typeof import('define-"],
  ['', "import enumLibrary = require('define-enum');"],
])('requires the library where verbatimModuleSyntax forbids an import (%#)', (types, expected) => {
  const fixture = createFixture(
    {
      ...COMMON_JS,
      'node.d.ts': types,
      'main.ts': "enum Side { Left = 'l' }\nconsole.log(Side.Left);\nexport = 1;\n",
    },
    { verbatimModuleSyntax: true },
  );
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Side: 'plain' });
  expect(fixture.read('main.ts')).toContain(expected);
});

test('makes a script a module only if it shares no global', () => {
  const fixture = createFixture(
    {
      'shared.ts': 'enum Shared { A }\n',
      'neighbour.ts': 'enum Neighbour { A }\nfunction helper() {}\n',
      'merging.ts': 'enum Merging { A }\ninterface String { shout(): string }\n',
      'user.ts': 'const shared = Shared.A;\nhelper();\n',
      'main.ts': 'enum Alone { A }\nconsole.log(Alone.A);\n',
    },
    { module: 'esnext', moduleResolution: 'bundler' },
  );
  const report = fixture.migrateFaithfully();
  expect(outcomes(report)).toEqual({
    Alone: 'plain',
    Shared: 'global-script',
    Neighbour: 'global-script',
    Merging: 'global-script',
  });
  expect(report.converted[0]?.notes[0]).toMatch(/becomes a module/);
});
