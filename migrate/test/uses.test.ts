import { expect, test } from 'vitest';
import { code, createFixture, outcomes } from './support/fixture.js';

test('changes only the types of members in a file that only uses members', () => {
  const main = code`
    import { Kind } from './kind.js';
    import type { Kind as Only } from './kind.js';
    type Shape = { kind: Kind.Circle; radius: number } | { kind: Only.Square; side: number };
    interface Sizes { [Only.Circle]: number }
    const { Circle } = Kind;
    const names: Record<Kind, string> = { [Circle]: 'circle', [Kind.Square]: 'square' };
    function size(shape: Shape): Sizes[(typeof Kind)['Circle']] {
      switch (shape.kind) {
        case Kind.Circle: return shape.radius;
        case Kind['Square']: return shape.side;
      }
    }
    console.log(size({ kind: Kind.Square, side: 2 }), names, typeof Kind, 'Circle' in Kind);
  `;
  const fixture = createFixture({
    'kind.ts': 'export enum Kind { Circle, Square }\n',
    'main.ts': main,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Kind: 'plain' });
  expect(fixture.read('main.ts')).toBe(main.replace(/(?<=kind: )\w+\.\w+(?=;)/g, 'typeof $&'));
});

test('gives a member an alias in a namespace where the file that uses it cannot change', () => {
  const fixture = createFixture({
    'kind.ts': 'export enum Kind { Circle, Square }\n',
    'shape.d.ts':
      "import { Kind } from './kind.js';\nexport type Shape = Kind.Circle | Kind.Square;\n",
  });
  expect(outcomes(fixture.migrate())).toEqual({ Kind: 'plain' });
  expect(fixture.read('kind.ts')).toContain(code`
    export declare namespace Kind {
      type Circle = typeof Kind.Circle;
      type Square = typeof Kind.Square;
    }
  `);
});

test('reaches a member whose name no type alias can have through typeof', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Kind { string = 's', default = 'd' }
      const kinds: (Kind.string | Kind.default)[] = [Kind.string];
      console.log(kinds);
    `,
  });
  fixture.migrateFaithfully();
  expect(fixture.read('main.ts')).toContain('(typeof Kind.string | typeof Kind.default)[]');
});

test('keeps helper names out of keyof typeof', () => {
  const fixture = createFixture({
    'color.ts': "export enum Color { Red = 'r', Green = 'g' }\n",
    'main.ts': code`
      import { Color } from './color.js';
      const labels: Record<keyof typeof Color, number> = { Red: 1, Green: 2 };
      type Whole = typeof Color;
      const copy: { [Key in keyof Whole]: number } = labels;
      const key: keyof (typeof import('./color.js').Color) = 'Red';
      console.log(copy, Color[key]);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Color: 'plain' });
  expect(fixture.read('main.ts')).toBe(code`
    import type { EnumKey } from 'define-enum';
    import { Color } from './color.js';
    const labels: Record<EnumKey<typeof Color>, number> = { Red: 1, Green: 2 };
    type Whole = typeof Color.members;
    const copy: { [Key in keyof Whole]: number } = labels;
    const key: EnumKey<(typeof import('./color.js').Color)> = 'Red';
    console.log(copy, Color[key]);
  `);
});

test('turns reverse lookups into byValue, and keeps their type free of undefined', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Level { Low, High }
      const nameOf = (level: Level): string => Level[level];
      const wide = (code: number): string => Level[code];
      const soft = (code: number) => Level?.[code] ?? 'none';
      const known = (code: number) => code in Level;
      let name = Level[Level.High];
      console.log(nameOf(0), wide(1), wide(7), soft(7), known(1), known(7), name);
      name = 'other';
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Level: 'plain' });
  expect(fixture.read('main.ts')).toContain(code`
    const nameOf = (level: Level): string => Level.byValue(level);
    const wide = (code: number): string => Level.byValue(code) as string;
    const soft = (code: number) => Level?.byValue(code) ?? 'none';
    const known = (code: number) => Level.has(code);
    let name = Level.byValue(Level.High) as string;
  `);
});

test('follows an enum through renames, barrels, namespaces, dynamic imports and JavaScript', () => {
  const fixture = createFixture(
    {
      'level.ts': 'export enum Level { Low, High }\n',
      'barrel.ts': "export { Level as Grade } from './level.js';\nexport * from './level.js';\n",
      'plain.js': "import { Level } from './level.js';\nexport const name = Level[1 + 0];\n",
      'main.ts': code`
        import { Grade as Mark } from './barrel.js';
        import * as all from './barrel.js';
        import { name } from './plain.js';
        const { Level: Late } = await import('./barrel.js');
        const later = await import('./level.js').then((module) => module.Level[0]);
        function shadowed(Level: string[]) { return Level[0]; }
        console.log(Mark[0], all.Grade[1], all['Level'][1], Late[0], later, name, shadowed(['x']));
      `,
    },
    { allowJs: true },
  );
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Level: 'plain' });
});

test('keeps the values and the exact types of a string enum that is used whole', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Color { Red = 'r', Green = 'g' }
      type Exactly<A, B> = 0 extends 1 & A ? never : [A, B] extends [B, A] ? true : never;
      const values = Object.values(Color);
      const entries = Object.entries(Color);
      const exact: Exactly<(typeof values | (typeof entries)[0][1][])[0], Color> = true;
      const count = (table: Record<string, string>) => Object.getOwnPropertyNames(table).length;
      for (const key in Color) console.log(key);
      console.log(values, entries, exact, count(Color), { Color }, { ...Color }, Object.keys(Color));
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Color: 'plain' });
  expect(fixture.read('main.ts')).toContain(
    'count(Color.members), { Color: Color.members }, { ...Color }, Object.keys(Color));',
  );
});

test('does not let input that spells a helper find it', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Color { Red = 'r' }
      enum Level { Low }
      for (const input of ['Red', 'Low', 'values', 'parse']) {
        console.log(input in Color, Color.hasOwnProperty(input), (Color as any)[input]);
        console.log(Color[input as keyof typeof Color], Level[input as keyof typeof Level]);
      }
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Color: 'plain', Level: 'plain' });
});

test('keeps a comment between keyof and typeof', () => {
  const fixture = createFixture({
    'main.ts': 'enum E { A }\nexport type Name = keyof /* why */ typeof E;\n',
  });
  fixture.migrate();
  expect(fixture.read('main.ts')).toContain('EnumKey</* why */ typeof E>');
});

test('marks the tag of an internal mirror as internal', () => {
  const fixture = createFixture({ 'main.ts': '/** @internal */\nexport enum E { A }\n' });
  fixture.migrate({ nominal: true });
  expect(fixture.read('main.ts')).toContain('/** @internal */\nexport declare const enum ETag');
});

test('keeps the keys of a record optional where they are an enum or any string', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Color { Red = 'r', Green = 'g' }
      enum Size { Small = 's', Large = 'l' }
      type Name = Size | string;
      const counts: Record<Color | string, Size> = { other: Size.Small };
      type Shade = Color | string;
      type Table<Key extends string> = Record<Key, number>;
      const prices: { [Key in Name]: number } = {};
      const shades: Table<Shade> = {};
      console.log(counts, prices, shades, Color.Red);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Color: 'plain', Size: 'plain' });
  expect(fixture.read('main.ts')).not.toContain('string & {}');
});
