import { expect, test } from 'vitest';
import { defineEnum } from '../../dist/index.js';
import { HELPER_NAMES } from '../src/analysis/check-declaration.js';
import { code, createFixture, outcomes, placesOf } from './support/fixture.js';

test.each([
  ['reverse-mappings', 'enum E { A }', 'console.log(Object.keys(E));'],
  ['reverse-mappings', "enum E { A, B = 'b' }", 'console.log(Object.values(E));'],
  ['reverse-mappings', 'enum E { A }', 'for (const key in E) console.log(key);'],
  ['reverse-mappings', 'enum E { A }', 'const { A, ...rest } = E; console.log(rest);'],
  ['reverse-mappings', 'enum E { A }', 'let alias = E; console.log(alias[0]);'],
  ['reverse-mappings', 'namespace N { export enum E { A } }', 'console.log(Object.values(N));'],
  ['unclear-key', 'enum E { A }', "console.log(E['0' as any]);"],
  ['unclear-key', 'enum E { A }', "console.log(E['0' as unknown as number]);"],
  ['unclear-key', 'enum E { A }', 'console.log(String(0) in E);'],
  ['shared-reverse-lookup', 'enum E { First = 1, Last = 1 }', 'console.log(E[1]);'],
  ['mutated', "enum E { A = 'a' }", "(E as any).B = 'b'; console.log(E.A);"],
  ['mutated', "enum E { A = 'a' }", "Object.assign(E, { B: 'b' }); console.log(E.A);"],
  ['mutated', "enum E { A = 'a' }", "[(E as any).B] = ['b']; console.log(E.A);"],
  ['mutated', "enum E { A = 'a' }", "for ({ b: (E as any).B } of [{ b: 'b' }]) console.log(E.A);"],
  ['merged', 'enum E { A }', 'namespace E { export const b = 1; } console.log(E.b);'],
  ['computed-value', 'enum E { A,', "B = 'abc'.length } console.log(E.B);"],
  ['non-finite-value', 'enum E { A,', 'B = 1 / 0 } console.log(E.B);'],
  ['reserved-name', 'enum E { A,', 'values } console.log(E.values);'],
  ['reserved-name', 'const enum E { A,', '__proto__ } console.log(E.__proto__);'],
])('leaves an enum as %s: %s %s', (reason, declaration, cause) => {
  const fixture = createFixture({ 'main.ts': `${declaration}\n${cause}\nenum Fine { A }\n` });
  const report = fixture.migrateFaithfully();
  expect(outcomes(report)).toEqual({ E: reason, Fine: 'plain' });
  expect(report.left[0]).toMatchObject({ file: 'main.ts', line: 1, at: { line: 2 } });
  expect(fixture.read('main.ts')).toContain(`${declaration}\n${cause}\n`);
});

test('leaves every part of an enum that is declared twice, or augmented from another file', () => {
  const fixture = createFixture({
    'open.ts': 'export enum Open { A }\n',
    'main.ts': code`
      import './open.js';
      declare module './open.js' { enum Open { B = 1 } }
      enum Twice { A }
      enum Twice { B = 1 }
    `,
  });
  expect(fixture.migrate().left.map(({ name, code }) => `${name} ${code}`)).toEqual([
    'Twice merged',
    'Twice merged',
    'Open merged',
  ]);
});

test('leaves an enum that has no members or a syntax error', () => {
  const fixture = createFixture({ 'main.ts': 'enum Empty {}\nenum Broken { A B }\n' });
  expect(outcomes(fixture.migrate())).toEqual({ Empty: 'no-members', Broken: 'syntax-error' });
});

test('knows exactly the helpers that the library puts on an enum', () => {
  const names = Object.getOwnPropertyNames(defineEnum(['member']));
  expect(new Set(names)).toEqual(new Set(['member', ...HELPER_NAMES]));
});

test.each([
  ['reverse-mappings', 'console.log(JSON.stringify(all));'],
  ['reverse-mappings', 'console.log(JSON.stringify({ all }));'],
  ['reverse-mappings', 'console.log(JSON.stringify({ enums: all }));'],
  ['reverse-mappings', 'console.log(JSON.stringify([all]));'],
  ['reverse-mappings', 'console.log(Object.values({ ...all }));'],
  ['reverse-mappings', "const late = await import('./e.js'); console.log(Object.values(late));"],
  ['reverse-mappings', 'const same = all; console.log(Object.values(same));'],
  ['reverse-mappings', 'const { f, ...rest } = all; console.log(rest);'],
  ['reverse-mappings', 'const get = () => all; console.log(Object.values(get()));'],
  ['reverse-mappings', "await import('./e.js').then((m) => console.log(JSON.stringify(m)));"],
  ['plain', 'console.log(Object.keys(all), all.E.A);'],
  ['plain', "const spyOn = (_: object, name: string) => name; console.log(spyOn(all, 'f'));"],
])('gives %s for a numeric enum whose module is used whole: %s', (outcome, use) => {
  const fixture = createFixture({
    'e.ts': 'export enum E { A }\nexport const f = 1;\n',
    'main.ts': `import * as all from './e.js';\n${use}\n`,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ E: outcome });
});

test('reports an enum whose type is recorded in decorator metadata', () => {
  const fixture = createFixture(
    {
      'main.ts': code`
        enum Noted { A = 'a' }
        enum Injected { A = 'a' }
        enum Keyed { A = 'a' }
        enum Bare { A = 'a' }
        const mark = (...target: unknown[]) => {};
        class User {
          @mark role?: Noted | null;
          @mark key?: keyof typeof Keyed;
          other?: keyof typeof Bare;
          constructor(@mark injected: Injected) {}
        }
      `,
    },
    { experimentalDecorators: true, emitDecoratorMetadata: true },
  );
  const report = fixture.migrate();
  expect(outcomes(report)).toEqual({
    Noted: 'plain',
    Injected: 'plain',
    Keyed: 'decorator-metadata',
    Bare: 'plain',
  });
  const noted = [expect.stringContaining('Decorator metadata')];
  expect(report.converted.map(({ notes }) => notes)).toEqual([noted, noted, []]);
});

const LOOKUPS_BY_TEXT = code`
  enum E { A, B }
  const keysOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table)[];
  const totals: Record<E, number> = { [E.A]: 1, [E.B]: 2 };
  const nameOf = (member: E) => E[member];
  for (const key of keysOf(totals)) console.log(E[key], nameOf(key));
`;

test("a reverse lookup still finds a number's text, which a key that is typed as a number may be", () => {
  const fixture = createFixture({ 'main.ts': LOOKUPS_BY_TEXT });
  expect(fixture.migrateFaithfully().converted).toMatchObject([{ form: 'plain', notes: [] }]);
  expect(fixture.read('main.ts')).toContain('{ A: 0, B: 1 }, { numericStrings: true })');
});

test.each([
  [LOOKUPS_BY_TEXT, { mini: true }],
  ["enum E { A }\nconsole.log(Number('0') in E);\n", {}],
])("warns where a lookup no longer finds a number's text (%#)", (main, options) => {
  expect(createFixture({ 'main.ts': main }).migrate(options).converted[0]?.notes).toEqual([
    expect.stringContaining("number's text"),
  ]);
});

test("gives no reason but the merge for the uses of a merged namespace's exports", () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Mode { A }
      namespace Mode { export const Both = 3; export function label() {} }
      console.log(Mode.Both, Mode.label());
    `,
  });
  expect(placesOf(fixture.migrate())).toEqual(['main.ts:2 merged']);
});
