import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { code, createFixture } from './support/fixture.js';

function convert(source: string, options: { nominal?: boolean } = {}): string {
  const fixture = createFixture({ 'main.ts': source });
  expect(fixture.migrate(options).left).toEqual([]);
  return fixture.read('main.ts');
}

test('keeps comments, blank lines, alignment, double quotes, tabs and missing semicolons', () => {
  const source = code`
    #!/usr/bin/env node
    // Copyright the authors

    "use client"
    /** The colours. */
    export enum Color { // opening
    \t/** Warm. */
    \tRed   = "red", // trailing

    \t// Cold.
    \tGreen = "green",
    \tBlue /* odd */ = "blue"
    } // closing
    console.log( Color.Red )
  `;
  expect(convert(source)).toBe(code`
    #!/usr/bin/env node
    // Copyright the authors

    "use client"
    import { defineEnum, type EnumValue } from "define-enum"

    /** The colours. */
    export const Color = defineEnum({ // opening
    \t/** Warm. */
    \tRed:    "red", // trailing

    \t// Cold.
    \tGreen: "green",
    \tBlue /* odd */ : "blue"
    }) // closing
    export type Color = EnumValue<typeof Color>
    console.log( Color.Red )
  `);
});

test('converts enums that share a line with other code, or have a brace or semicolon of their own', () => {
  const fixture = createFixture({
    'main.ts':
      'const x = 1\nenum A{X}enum B{Y=2} console.log(x,A.X,B.Y)\nenum C\n{\n  Z\n};\nlet c: C\n',
  });
  expect(fixture.migrateFaithfully().converted).toHaveLength(3);
  expect(fixture.read('main.ts')).toContain('const C = defineEnum(\n{\n  Z: 0\n})\ntype C =');
});

const SOURCE = code`
  // Größe ✓
  export enum Size {
    Small,
  }
  export type Small = Size.Small;
`;

test.each([
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('keeps %s line ends', (_, lineEnd) => {
  for (const nominal of [false, true]) {
    expect(convert(SOURCE.replaceAll('\n', lineEnd), { nominal })).toBe(
      convert(SOURCE, { nominal }).replaceAll('\n', lineEnd),
    );
  }
});

test('changes no other line of a file with mixed line ends and no final one', () => {
  expect(
    convert('let used: A;\nexport const a = 1;\r\nenum A { X }\nconst b  =  2;\r\n// end'),
  ).toMatch(/export const a = 1;\r\nconst A = .*;\ntype A = .*;\nconst b {2}= {2}2;\r\n\/\/ end$/);
});

test.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16LE', (text: string) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('keeps %s with its byte-order mark', (_, encode) => {
  const fixture = createFixture({});
  writeFileSync(fixture.path('main.ts'), encode(`\uFEFF${SOURCE}`));
  fixture.migrate();
  expect(readFileSync(fixture.path('main.ts'))).toEqual(encode(`\uFEFF${convert(SOURCE)}`));
});

test.each([false, true])('keeps what an editor strikes through (nominal: %s)', (nominal) => {
  const fixture = createFixture({
    'old.ts': code`
      /** @deprecated Use New. */
      export enum Old { A }
      export enum New {
        /** @deprecated Use B. */
        A,
        B,
      }
    `,
    'main.ts': code`
      import * as all from './old.js';
      export const uses: [all.Old, ...all.New[]] = [all.Old.A, all.New.A, all.New.B];
    `,
  });
  const main = fixture.path('main.ts');
  const struck = () =>
    ts
      .createLanguageService({
        ...ts.sys,
        useCaseSensitiveFileNames: () => true,
        getCompilationSettings: () => ({
          module: ts.ModuleKind.NodeNext,
          lib: ['lib.es2022.d.ts'],
        }),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
        getScriptFileNames: () => [main],
        getScriptVersion: () => '1',
        getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
      })
      .getSuggestionDiagnostics(main)
      .filter(({ reportsDeprecated }) => reportsDeprecated)
      .map(({ start }) => start);

  const before = struck();
  expect(before).toHaveLength(3);
  expect(fixture.migrate({ nominal }).converted).toHaveLength(2);
  expect(struck()).toEqual(before);
});
