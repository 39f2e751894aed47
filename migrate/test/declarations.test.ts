import { describe, expect, test } from 'vitest';
import { code, createFixture, outcomes } from './support/fixture.js';

test('converts string, numeric, auto-numbered, mixed and const enums, exported or not', () => {
  const fixture = createFixture({
    'main.ts': code`
      export enum Text { A = 'a', 'b-c' = 'b' }
      enum Numeric { Hex = 0xff, Below = -1, Half = 0.5 }
      enum Auto { A, B, C = 10, D }
      export enum Mixed { No, Yes = 'yes' }
      export const enum Inlined { A = 1 }
      console.log(Text['b-c'], Numeric.Hex, Numeric.Below, Auto.D, Mixed.No, Inlined.A);
      export type Used = Numeric | Auto;
    `,
  });
  fixture.migrateFaithfully();
  expect(fixture.read('main.ts')).toBe(code`
    import { defineEnum, type EnumValue } from 'define-enum';

    export const Text = defineEnum({ A: 'a', 'b-c': 'b' });
    export type Text = EnumValue<typeof Text>;
    const Numeric = defineEnum({ Hex: 0xff, Below: -1, Half: 0.5 });
    type Numeric = EnumValue<typeof Numeric>;
    const Auto = defineEnum({ A: 0, B: 1, C: 10, D: 11 });
    type Auto = EnumValue<typeof Auto>;
    export const Mixed = defineEnum({ No: 0, Yes: 'yes' });
    export type Mixed = EnumValue<typeof Mixed>;
    export const Inlined = defineEnum({ A: 1 });
    export type Inlined = EnumValue<typeof Inlined>;
    console.log(Text['b-c'], Numeric.Hex, Numeric.Below, Auto.D, Mixed.No, Inlined.A);
    export type Used = Numeric | Auto;
  `);
});

test('writes a constant expression as its value, and allows shared values', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Access { Read = 1 << 0, Write = 1 << /* two */ 1, All = Read | Access.Write, Any = All }
      enum Quoted { A = "it's" + '"' }
      const all: 3 = Access.All;
      console.log(all, Access.Any, Quoted.A);
    `,
  });
  fixture.migrateFaithfully();
  expect(fixture.read('main.ts')).toContain(
    'defineEnum({ Read: 1 /* 1 << 0 */, Write: 2 /* 1 << /* two * / 1 */, ' +
      'All: 3 /* Read | Access.Write */, Any: 3 /* All */ }, { allowDuplicates: true });',
  );
});

test('keeps a reference to another constant, and says so where it cannot', () => {
  const fixture = createFixture({
    'base.ts': "export enum Base { Root = '/api', One = 1 }\n",
    'main.ts': code`
      import { Base } from './base.js';
      const VERSION = 'v1';
      enum Route { Root = Base.Root, Users = \`/\${VERSION}/users\`, Two = Base.One + 1 }
      console.log(Route.Root, Route.Users, Route.Two);
    `,
  });
  const { converted } = fixture.migrateFaithfully();
  expect(fixture.read('main.ts')).toContain(
    '{ Root: Base.Root, Users: `/${VERSION}/users`, Two: 2 /* Base.One + 1 */ }',
  );
  expect(converted[1]?.notes).toEqual(['Values are written out, and no longer follow Base.One.']);
});

test('mirrors every enum with the nominal option, so that a bare string is still refused', () => {
  const fixture = createFixture({
    'main.ts': code`
      /** The suits. */
      export enum Suit {
        /** Red. */
        Hearts = 'h',
        Spades = 's',
      }
      enum Rank { Low, High = Low + 1, Top = High }
      console.log(Suit.Hearts, Rank.Top satisfies Rank);
    `,
  });
  fixture.migrateFaithfully({ nominal: true });
  expect(fixture.read('main.ts')).toBe(code`
    import { defineEnum, mirror, type EnumValue } from 'define-enum';

    export declare const enum SuitTag {
      /** Red. */
      Hearts = 'h',
      Spades = 's',
    }
    /** The suits. */
    export const Suit = defineEnum(
      mirror<typeof SuitTag>({
        Hearts: 'h',
        Spades: 's',
      }),
    );
    export type Suit = EnumValue<typeof Suit>;
    declare const enum RankTag { Low = 0, High = Low + 1, Top = High }
    const Rank = defineEnum(mirror<typeof RankTag>({ Low: 0, High: 1, Top: 1 }), { allowDuplicates: true });
    type Rank = RankTag;
    console.log(Suit.Hearts, Rank.Top satisfies Rank);
  `);
  fixture.write({ 'bare.ts': "import { Suit } from './main.js';\nexport const s: Suit = 'h';\n" });
  expect(fixture.observe().errors).toEqual(['bare.ts TS2322']);
});

test.each([false, true])('converts enums in namespaces and functions (nominal: %s)', (nominal) => {
  const fixture = createFixture({
    'main.ts': code`
      namespace Shapes {
        export enum Kind { Circle, Square }
        export const circle: Kind.Circle = Kind.Circle;
      }
      /** Steps. */
      function first() {
        const start = 4;
        enum Step {
          One = start,
          Two,
        }
        const one: Step.One = Step.One;
        return one;
      }
      function second() {
        enum Step { Other = 'other' }
        return Step.Other;
      }
      const square: Shapes.Kind.Square = Shapes.Kind.Square;
      console.log(Shapes.circle, square, Shapes.Kind[square], first(), second());
    `,
  });
  const { converted, left } = fixture.migrateFaithfully({ nominal });
  expect([converted.length, left]).toEqual([3, []]);
  expect(fixture.read('main.ts')).toContain('/** Steps. */\nfunction first() {');
  expect(converted[1]?.notes[0]).toMatch(/built on every call/);
});

test.each([false, true])('gives erasable syntax, once (nominal: %s)', (nominal) => {
  const fixture = createFixture(
    {
      'main.ts': code`
        export const enum Level { Low, High }
        declare enum Ambient { A = 1 }
        export const low: Level.Low = Level.Low;
        export let ambient: Ambient | undefined;
      `,
    },
    { erasableSyntaxOnly: true, verbatimModuleSyntax: true, noUnusedLocals: true },
  );
  expect(fixture.observe().errors).toEqual(['main.ts TS1294']);
  fixture.migrate({ nominal });
  expect(fixture.observe().errors).toEqual([]);

  const text = fixture.read('main.ts');
  expect(fixture.migrate({ nominal })).toMatchObject({ converted: [], left: [], changes: [] });
  expect(fixture.read('main.ts')).toBe(text);
});

describe('under isolatedDeclarations', () => {
  const SOURCE = code`
    /** What is shown. */
    export enum Shown {
      A = 1,
      B = 1,
    }
    enum Listed { A = 1 << 3, B = -1 }
    enum HTTP_CODE { Ok = 200 }
    enum Hidden { A }
    export namespace Outer { export enum Inner { A = 'a' } }
    export interface Reply { code: HTTP_CODE }
    export { Listed };
    console.log(Shown.B, Hidden.A, Listed.A, HTTP_CODE.Ok, Outer.Inner.A);
  `;
  const OPTIONS = { declaration: true, isolatedDeclarations: true };

  test.each([false, true])(
    'members are written once, with an annotation where declarations need one (mini: %s)',
    (mini) => {
      const fixture = createFixture({ 'main.ts': SOURCE }, OPTIONS);
      expect(Object.values(outcomes(fixture.migrateFaithfully({ mini })))).toEqual(
        Array(5).fill('plain'),
      );
      const text = fixture.read('main.ts');
      expect(text).toContain(code`
      const shownMembers = {
        A: 1,
        B: 1,
      } as const;

      /** What is shown. */
      export const Shown: Enum<typeof shownMembers, { allowDuplicates: true }> = defineEnum(shownMembers, { allowDuplicates: true });
    `);
      expect(text).toContain(
        'const HTTP_CODE: Enum<typeof httpCodeMembers> = defineEnum(httpCodeMembers);',
      );
      expect(text).toContain('const Hidden = defineEnum({ A: 0 });');
    },
  );

  test('a mirror is annotated by its tag', () => {
    const fixture = createFixture({ 'main.ts': SOURCE }, OPTIONS);
    expect(fixture.migrateFaithfully({ nominal: true }).left).toEqual([]);
    expect(fixture.read('main.ts')).toContain(
      'export const Shown: Enum<typeof ShownTag, { allowDuplicates: true }> = defineEnum(',
    );
  });
});

test("lets another file's declarations name a mirrored member", () => {
  const fixture = createFixture(
    {
      'color.ts': 'enum Color { Red, Green }\nexport default Color;\n',
      'main.ts': code`
        import Hue from './color.js';
        export const pick = () => Hue.Green;
        console.log(Hue[pick()]);
      `,
    },
    { declaration: true },
  );
  expect(outcomes(fixture.migrateFaithfully({ nominal: true }))).toEqual({ Color: 'mirror' });
});

test('converts only the enums under the given paths, and their uses everywhere', () => {
  const fixture = createFixture({
    'chosen/level.ts': 'export enum Level { Low }\n',
    'main.ts': code`
      import { Level } from './chosen/level.js';
      enum Other { A }
      console.log(Level[Level.Low], Other.A);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully({ paths: ['chosen'] }))).toEqual({ Level: 'plain' });
  expect(fixture.read('main.ts')).toContain('enum Other { A }\nconsole.log(Level.byValue(');
});

test.each([false, true])('converts an enum after one that it reads (nominal: %s)', (nominal) => {
  const fixture = createFixture({
    'base.ts': 'export enum Base { One = 1 }\n',
    'main.ts': code`
      import { Base } from './base.js';
      enum Derived { One = Base.One }
      console.log(Derived.One);
    `,
  });
  fixture.migrate({ paths: ['base.ts'] });
  expect(fixture.migrateFaithfully({ nominal }).converted).toMatchObject([{ name: 'Derived' }]);
});

test.each([
  ['plain', {}, ''],
  ['mirror', { nominal: true }, ''],
  ['object', { all: true }, 'console.log(Object.keys(Mask));'],
])('keeps an expression that alone uses an import or a constant, as %s', (form, options, use) => {
  const fixture = createFixture(
    {
      'parent.ts': "console.log('loaded');\nexport enum Parent { A = 1, B = 2 }\n",
      'main.ts': `import { Parent } from './parent.js';\nconst BASE = 100;
        export enum Mask { Own = -4, Both = Parent.A | Parent.B, More = BASE - Own }
        console.log(Mask.Both, Mask.More);${use}`,
    },
    { noUnusedLocals: true },
  );
  const report = fixture.migrateFaithfully(options);
  expect(outcomes(report)).toMatchObject({ Mask: form });
  expect(fixture.read('main.ts')).toContain('Both: (Parent.A | Parent.B) as 3');
  expect(report.converted[0]?.notes.at(-1)).toContain('types of some values are written out');
});
