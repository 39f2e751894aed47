import { expect, test } from 'vitest';
import { formatReport } from '../src/cli/format-report.js';
import { code, COMPILER_OPTIONS, createFixture } from './support/fixture.js';

test.each([
  ['TS18033', "enum Other { A = Color.Red, B = 'b'.length }", 'Write the value out in that enum'],
  ['TS2702', 'export import Red = Color.Red;', 'Give that code a type'],
])('gives a place and advice for an enum that %s leaves', (error, use, advice) => {
  const main = `export enum Color { Red = 'red' }\n\n${use}\n`;
  const report = createFixture({ 'main.ts': main }).migrate();
  expect(report.left[0]).toMatchObject({ code: 'type-error', at: { file: 'main.ts', line: 3 } });
  expect(formatReport(report, { paths: [] }, false)).toMatch(
    new RegExp(`Reason: .*${error}.*\n +At: +main\\.ts:3\n +Advice: ${advice}`),
  );
});

test('gives one line to all the enums that the tsconfig leaves out, and lists each in JSON', () => {
  const fixtures = Array.from({ length: 20 }, (_, index) => [
    `test/fixtures/case${index}/input.ts`,
    `export enum Case${index} { A }\n`,
  ]);
  const report = createFixture({
    'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['src'] },
    'src/main.ts': 'export {};\n',
    'script.ts': 'export enum Step { A }\n',
    ...Object.fromEntries(fixtures),
  }).migrate();
  expect(report.left).toHaveLength(21);
  expect(formatReport(report, { paths: [] }, false)).toMatch(
    /^Left 21 enums:\n {2}21 enums in script\.ts, test\/fixtures\/, outside the tsconfig.*\n\nNothing to change/,
  );
});

test('ends with what still blocks erasableSyntaxOnly, as the compiler counts it', () => {
  const fixture = createFixture(
    {
      'package.json': { type: 'commonjs' },
      'other.ts': 'export = 1;\n',
      'main.ts': code`
        import one = require('./other');
        enum Converted { A }
        enum Merged { A }
        namespace Merged { export const b = <number>one; }
        namespace Outer.Inner { export enum Inside { A } }
        namespace Types { export type Name = string; }
        declare namespace Ambient { enum Kind { A } }
        class Point { constructor(readonly x: number, private y: number, z: number) {} }
      `,
    },
    { erasableSyntaxOnly: true },
  );
  const report = fixture.migrate();
  expect(formatReport(report, { paths: [] }, false).split('\n').at(-2)).toBe(
    'What still blocks erasableSyntaxOnly: 1 enum, 2 parameter properties, 3 namespaces with values, ' +
      '1 `import … =`, 1 `export =`, 1 `<Type>` assertion.',
  );
  const total = Object.values(report.remaining).reduce((sum, count) => sum + count);
  expect(fixture.observe().errors).toEqual(Array(total).fill(expect.stringContaining('TS1294')));
});
