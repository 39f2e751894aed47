import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readArguments } from '../src/cli/arguments.js';
import { formatReport } from '../src/cli/format-report.js';
import { code, createFixture, outcomes } from './support/fixture.js';

test('makes every enum a plain object, with no import, no install and no change to a use', () => {
  const main = code`
    import { Color, Level } from './enums.js';
    const key: keyof typeof Color = 'Red';
    let level = Level.Low;
    level = Level.High;
    console.log(Color[key], Level[level], Object.values(Level), [Level.Low].includes(level));
  `;
  const fixture = createFixture({
    'enums.ts': "export enum Color { Red = 'red' }\nexport enum Level { Low, High }\n",
    'main.ts': main,
  });
  rmSync(fixture.path('node_modules'), { recursive: true });
  expect(() => fixture.migrate()).toThrow('--no-library');

  const report = fixture.migrateFaithfully({ noLibrary: true });
  expect(outcomes(report)).toEqual({ Color: 'object', Level: 'object' });
  expect(fixture.read('main.ts')).toBe(main);
  expect(formatReport(report, { paths: [], write: true }, false)).toBe(code`
    Converted 2 enums:
      enums.ts:1  Color (object)
      enums.ts:2  Level (object)

    Wrote 1 file.
    Nothing else blocks erasableSyntaxOnly.
  `);
});

test.each([{}, { mini: true }])(
  'each run that adds the import says so, and names the flag: %j',
  (options) => {
    expect(createFixture({ 'main.ts': 'enum E { A }\n' }).migrate(options).notes).toEqual([
      expect.stringMatching(/your build must carry it.*--no-library/),
    ]);
  },
);

test('cannot go with --mini', () => {
  expect(() => readArguments(['--no-library', '--mini'])).toThrow('cannot go with --mini');
});

test("writes out a script's const enum in the files that never load that script", () => {
  const fixture = createFixture(
    { 'kinds.ts': 'const enum Kind { A, B }\n', 'main.ts': 'console.log(Kind.B);\n' },
    { module: 'preserve' },
  );
  expect(outcomes(fixture.migrateFaithfully({ noLibrary: true }))).toEqual({ Kind: 'object' });
});
