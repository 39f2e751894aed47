import { expect, test } from 'vitest';
import { formatReport } from '../src/cli/format-report.js';
import { COMPILER_OPTIONS, createFixture } from './support/fixture.js';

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
