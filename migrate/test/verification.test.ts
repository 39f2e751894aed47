import { expect, test } from 'vitest';
import { code, createFixture, outcomes } from './support/fixture.js';

test('uses mirror for just the enums whose plain form would not compile', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Bits { A = 1, B = 2 }
      enum State { Idle = 'idle', Busy = 'busy' }
      enum Guarded { A = 'a' }
      enum Bystander { A, B }
      const pick = (_: Bystander) => Bits.A;
      const both: Bits = pick(Bystander.A) | Bits.B;
      let state = State.Idle;
      state = State.Busy;
      // @ts-expect-error a bare string is no member
      const guarded: Guarded = 'a';
      console.log(both, state, guarded);
    `,
  });
  const report = fixture.migrateFaithfully();
  expect(outcomes(report)).toEqual({
    Bits: 'mirror',
    State: 'plain',
    Guarded: 'mirror',
    Bystander: 'plain',
  });
  expect(report.converted[0]?.notes).toEqual([
    'It uses mirror, because the plain form would not compile at main.ts:6.',
  ]);
});

test('leaves an enum whose conversion adds an error, and converts the others in its file', () => {
  const fixture = createFixture({
    'enums.ts': "export enum Needed { A = 'a' }\nexport enum Free { A = 'a' }\n",
    'main.ts': code`
      import { Free, Needed } from './enums.js';
      enum Dependent { A = Needed.A, B = 'b'.length }
      console.log(Dependent.A, Free.A);
    `,
  });
  const report = fixture.migrateFaithfully();
  expect(outcomes(report)).toEqual({
    Needed: 'type-error',
    Free: 'plain',
    Dependent: 'computed-value',
  });
  expect(report.left[0]).toMatchObject({
    reason: expect.stringContaining('TS18033'),
    at: { file: 'main.ts', line: 2 },
  });
  expect(fixture.migrate().changes).toEqual([]);
});

test('finds the enum behind an error whose types mention none', () => {
  const others = Array.from({ length: 9 }, (_, index) => `export enum Other${index} { A }\n`);
  const fixture = createFixture({
    'others.ts': others.join(''),
    'secret.ts': code`
      enum Secret { A = 'a' }
      type Far = 'a' extends Secret ? false : true;
      type Further = Far;
      export type IsNominal = Further;
    `,
    'main.ts': code`
      import type { IsNominal } from './secret.js';
      const isNominal: IsNominal = true;
      console.log(isNominal);
    `,
  });
  const { converted } = fixture.migrateFaithfully();
  expect(converted).toHaveLength(10);
  expect(converted.filter(({ form }) => form === 'mirror')).toMatchObject([{ name: 'Secret' }]);
});

test('mirrors only one of two enums that clash, and both where each breaks the same line', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Left { A = 'a' }
      enum Right { A = 'a' }
      enum First { A = 'x' }
      enum Second { A = 'y' }
      enum Idle { A = 'z' }
      const apart: Left extends Right ? never : Idle = Idle.A;
      const both: 'x' extends First ? never : 'y' extends Second ? never : Idle = Idle.A;
      console.log(apart, both);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({
    Left: 'plain',
    Right: 'mirror',
    First: 'mirror',
    Second: 'mirror',
    Idle: 'plain',
  });
});

test('is not blocked by errors that the project had, even about the enum itself', () => {
  const fixture = createFixture(
    {
      'main.ts': code`
        export enum Color { Red = 'red' }
        enum Unused { A }
        export const wrong: Color = 'Red';
        export const text: string = 1;
        export const missing = () => Color.Blue;
      `,
    },
    { noUnusedLocals: true },
  );
  expect(outcomes(fixture.migrate())).toEqual({ Color: 'plain', Unused: 'plain' });
});

test('does not let an error that went away excuse a new one', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Color { Red = 'red', Blue = 'blue' }
      const wasWrong: Color = 'red';
      const isNominal: 'red' extends Color ? never : 1 = 1;
    `,
  });
  expect(outcomes(fixture.migrate())).toEqual({ Color: 'mirror' });
});

test('verifies even where the tsconfig turns checking off', () => {
  const source = 'enum Bits { A = 1, B = 2 }\nconst both: Bits = Bits.A | Bits.B;\n';
  const fixture = createFixture({ 'main.ts': source }, { noCheck: true });
  expect(outcomes(fixture.migrate())).toEqual({ Bits: 'mirror' });
});

test("stops if the library's own types do not compile in the project", () => {
  const fixture = createFixture(
    { 'main.ts': 'enum A { X }\nenum B { X }\n' },
    { lib: ['es5'], skipLibCheck: false },
  );
  expect(() => fixture.migrate()).toThrow(/types of define-enum do not compile .* "lib" is es5/);
});
