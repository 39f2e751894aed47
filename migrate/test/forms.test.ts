import { describe, expect, test } from 'vitest';
import { code, COMPILER_OPTIONS, createFixture, outcomes } from './support/fixture.js';

test('makes a mirror wherever members meet a bit operator, and names that as the cause', () => {
  const fixture = createFixture({
    'package.json': { name: 'bits', version: '1.0.0', type: 'module' },
    'main.ts': code`
      enum Assigned { None = 0, Read = 1, Write = 2 }
      enum Tested { A = 1, B = 2 }
      enum Unnamed { A = 1, B = 2 }
      enum Asserted { A = 1, B = 2 }
      enum Inverted { A = 1 }
      export enum Published { A = 1 << 0, B = 1 << 1 }
      enum Private { A = 1 << 0, B = 1 << 1, Both = A | B }
      enum Chosen { A, B }
      let bits = Assigned.None;
      bits |= Assigned.Write;
      const join = <Each extends Unnamed>(first: Each, second?: Unnamed) => first ^ second!;
      console.log(bits, 3 & (Tested.B as number), join(Unnamed.A), (Asserted.A | 2) as Asserted, ~Inverted.A, Private.Both, Chosen.A || Chosen.B);
    `,
  });
  const { converted } = fixture.migrateFaithfully();
  const because = (line: number) => [
    `It uses mirror, because its members meet a bit operator at main.ts:${line}.`,
  ];
  expect(
    Object.fromEntries(
      converted.map(({ name, form, notes }) => [name, form === 'mirror' && notes.slice(0, 1)]),
    ),
  ).toEqual({
    Assigned: because(10),
    Tested: because(12),
    Unnamed: because(11),
    Asserted: because(12),
    Inverted: because(12),
    Published: because(6),
    Private: false,
    Chosen: false,
  });
});

test('annotates a variable under a second tsconfig, or says from where it could', () => {
  const extending = (include: string[]) => ({
    compilerOptions: { ...COMPILER_OPTIONS, rootDir: '..' },
    include,
  });
  const user = (path: string) =>
    `import { Phase } from '${path}';\nexport let phase = Phase.New;\nphase = Phase.Done;\n`;
  const fixture = createFixture({
    'package.json': { private: true, type: 'module', workspaces: ['*'] },
    'lib/tsconfig.json': extending(['src']),
    'lib/tsconfig.test.json': extending(['test']),
    'lib/src/phase.ts': "export enum Phase { New = 'new', Done = 'done' }\n",
    'lib/test/user.ts': user('../src/phase.js'),
  });
  const from = (project: string) => fixture.migrate({ project, write: false }).converted[0];
  expect([from('.')?.form, from('lib')?.form]).toEqual(['plain', 'plain']);

  fixture.write({ 'app/user.ts': user('../lib/src/phase.js') });
  expect(from('.')?.form).toBe('plain');
  expect(from('lib')?.notes).toEqual([
    expect.stringMatching(/app\/user\.ts:3\. TS2322: .* From one above both/),
  ]);
});

test('adds no assertion in a component where the type is written out', () => {
  const script = code`
    import { Pet } from './pet.js';
    const furry: string[] = [Pet.Cat, Pet.Dog];
    const names = new Set<string>([Pet.Cat, Pet.Dog]);
    const byKind: Record<string, string> = { first: Pet.Cat };
    const all = (): string[] => [Pet.Cat, Pet.Dog];
  `;
  const fixture = createFixture({
    'pet.ts': "export enum Pet { Cat = 'cat', Dog = 'dog' }\n",
    'Pets.vue': `<script setup lang="ts">\n${script}</script>\n`,
  });
  expect(fixture.migrate().changes.map(({ file }) => file)).toEqual(['pet.ts']);
});

describe('an everyday use of a string enum', () => {
  const USES = [
    ['Object.values(Tab).includes(text as Tab)', 'Tab.has(text)'],
    ['Object.values(Tab).includes(input as any)', 'Tab.has(input)'],
    ['(Object.values(Tab) as string[]).includes(text)', 'Tab.has(text)'],
    ['Object.values<string>(Tab).includes(text.trim())', 'Tab.has(text.trim())'],
    ['Object.values(Twice).includes(text as Twice)', 'Twice.has(text)'],
    ['Object.values(Tab).includes((text || Twice.A) as Tab)', 'Tab.has((text || Twice.A))'],
    [
      'Object.values(Tab).includes(tab) ? 1 : tab.length',
      'Tab.values.includes(tab) ? 1 : tab.length',
    ],
    ['Object.values(Tab).includes(text as Tab, 1)', 'Tab.values.includes(text as Tab, 1)'],
    [
      'Object.values(Tab).includes(/* why */ text as Tab)',
      'Tab.values.includes(/* why */ text as Tab)',
    ],
    [
      'Object.values(Tab).includes(text as Tab.Home)',
      'Tab.values.includes(text as typeof Tab.Home)',
    ],
    [
      '{ for (const each of Object.values(Tab)) return each; }',
      '{ for (const each of Tab.values) return each; }',
    ],
    ['Object.values(Tab).map((each) => each + text)', 'Tab.values.map((each) => each + text)'],
    ['[text, ...Object.values(Tab)].sort()', '[text, ...Tab.values].sort()'],
    ['Object.values(Tab).sort()', 'Object.values(Tab.members).sort()'],
    [
      'Object.values(Tab).map((_, __, list) => list.pop())',
      'Object.values(Tab.members).map((_, __, list) => list.pop())',
    ],
    ['Object.values(Tab).map(reversing)', 'Object.values(Tab.members).map(reversing)'],
    [
      'Object.values(Tab).map((...all) => all[2].pop())',
      'Object.values(Tab.members).map((...all) => all[2].pop())',
    ],
    [
      "{ if (!Object.values(Tab).includes(text as Tab)) return; let copy = text; copy = 'other'; return copy; }",
      "{ if (!Tab.values.includes(text as Tab)) return; let copy = text; copy = 'other'; return copy; }",
    ],
    [
      'Object.values(Tab).includes(text as Tab) ? (text as Tab) : tab',
      'Tab.has(text) ? (text as Tab) : tab',
    ],
    ['Object.hasOwn(Tab, text) && { text }', 'Object.hasOwn(Tab.members, text) && { text }'],
    ['Object.values(Twice).join()', 'Object.values(Twice.members).join()'],
    ['Object.prototype.hasOwnProperty.call(Tab, text)', 'Tab.hasKey(text)'],
    ['hasOwnProperty.call(Tab, text as keyof typeof Tab)', 'Tab.hasKey(text)'],
    ['Object.hasOwn(Tab, text)', 'Tab.hasKey(text)'],
    ['Tab.hasOwnProperty(text)', 'Tab.hasKey(text)'],
    ['Object.hasOwn(Tab, [text] as any)', 'Object.hasOwn(Tab.members, [text] as any)'],
  ];

  test('becomes has, values or hasKey just where that means the same', () => {
    const linesOf = (side: number) =>
      USES.map((use) => `  (text, input, tab) => ${use[side]},\n`).join('');
    const fixture = createFixture({
      'main.ts': `enum Tab { Home = 'home', About = 'about' }
enum Twice { A = 'home', B = 'home' }
const { hasOwnProperty } = Object.prototype;
const reversing = (_: string, __: number, list: string[]) => list.reverse()[0];
const uses: ((text: string, input: unknown, tab: Tab) => unknown)[] = [
${linesOf(0)}];
for (const text of ['home', 'Home', 'values', 'toString', ''])
  console.log(hasOwnProperty.name, uses.map((use) => use(text, text, Tab.About)));
`,
    });
    expect(outcomes(fixture.migrateFaithfully())).toEqual({ Tab: 'plain', Twice: 'plain' });
    expect(fixture.read('main.ts')).toContain(linesOf(1));
  });
});

test('makes a mirror of published flags that are written without a bit operator', () => {
  const fixture = createFixture({
    'package.json': { name: 'bits', version: '1.0.0', type: 'module' },
    'main.ts': code`
      export enum Literal { None = 0, A = 1, B = 2, C = 0x4, All = 7 }
      export enum Powers { A = 2 ** 0, B = 2 ** 1, C = 2 ** 2 }
      export enum Counted { A = 1, B, C, D }
      export enum Gapped { A = 1, B, D = 4, E, F, G }
      enum Private { A = 1, B = 2, C = 4 }
    `,
  });
  expect(outcomes(fixture.migrate())).toEqual({
    Literal: 'mirror',
    Powers: 'mirror',
    Counted: 'plain',
    Gapped: 'plain',
    Private: 'plain',
  });
});
