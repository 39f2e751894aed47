import { describe, expect, test } from 'vitest';
import { code, createFixture, outcomes } from './support/fixture.js';

/** Converts a program, checks that it prints the same, and gives its new last lines. */
function convert(declaration: string, uses: string, options = {}) {
  const fixture = createFixture({ 'main.ts': `export ${declaration}\n// uses\n${uses}\n` });
  const report = fixture.migrateFaithfully(options);
  return {
    report,
    form: Object.values(outcomes(report))[0],
    text: fixture.read('main.ts').split('// uses\n')[1]!.trimEnd(),
  };
}

/** Each pair is a line before and after. All go into one program, which is run before and after. */
function expectLines(declaration: string, pairs: string[][], form = 'plain', options = {}) {
  const result = convert(declaration, pairs.map(([before]) => before).join('\n'), options);
  expect(result.report.left).toEqual([]);
  expect(result.text.split('\n')).toEqual(pairs.map(([before, after = before]) => after));
  expect(result.form).toBe(form);
  return result.report.converted[0]!.notes;
}

const logged = (pairs: string[][]) =>
  pairs.map((pair) => pair.map((value) => `console.log(${value});`));

const HAND = 'enum Hand { Rock = 1, Paper = 2, Scissors = 5 }';

test.each([
  ['plain', {}, 'Hand.Rock', 'Hand.Paper'],
  ['mirror', { nominal: true }, 'Hand.Rock as typeof Hand.Rock', '<typeof Hand.Paper>Hand.Paper'],
])('`as const` on a member keeps the exact type, as %s', (form, options, first, second) => {
  expectLines(
    HAND,
    [
      ['const a = { hand: Hand.Rock as const };', `const a = { hand: ${first} };`],
      ['const b = [<const>Hand.Paper];', `const b = [${second}];`],
      ['const exact: [1, 2] = [a.hand, b[0]!];'],
      ['console.log(exact);'],
    ],
    form,
    options,
  );
});

test('an alias of a numeric enum stays, and its uses are rewritten', () => {
  expectLines(HAND, [
    ['const H = Hand;'],
    ['const Again = H;'],
    ['class View { readonly Hand = Hand; hands: typeof H = H; #own = Hand;'],
    ['name() { return this.#own[1]; } }', 'name() { return this.#own.byValue(1); } }'],
    ...logged([
      ['H.Rock, H[2], Again[5]', 'H.Rock, H.byValue(2), Again.byValue(5)'],
      ['new View().Hand[1], new View().name()', 'new View().Hand.byValue(1), new View().name()'],
      ['new View().hands[2]', 'new View().hands.byValue(2)'],
    ]),
  ]);
});

test("a string enum's alias is given the plain record only if it is used whole", () => {
  const COLOR = "enum Color { Red = 'red' }";
  expectLines(COLOR, [['const C = Color;'], ['console.log(C.Red);']]);
  expectLines(COLOR, [
    ['const C = Color;', 'const C = Color.members;'],
    ["console.log('values' in C);"],
  ]);
});

test('an alias that is used whole leaves the enum', () => {
  expect(convert(HAND, 'const H = Hand;\nconsole.log(Object.keys(H));').form).toBe(
    'reverse-mappings',
  );
});

test.each([
  ['const Object = { values: (all: object) => Reflect.ownKeys(all) };', 'reverse-mappings'],
  ['const own = (Object: number) => Object;\ntype Object = 1;', 'plain'],
])('beside %s, a filter of Object.values gives %s', (declaration, form) => {
  const use = "console.log(Object.values(Hand).filter((each) => typeof each === 'number'));";
  expect(convert(HAND, `${declaration}\n${use}`).form).toBe(form);
});

test('a parameter named like a built-in object is given the plain record', () => {
  expectLines("enum Color { Red = 'red' }", [
    ['function show(JSON: { stringify(all: object): unknown }) {'],
    ['return JSON.stringify(Color); }', 'return JSON.stringify(Color.members); }'],
    ["console.log(show({ stringify: (all) => 'values' in all }), JSON.stringify(Color));"],
  ]);
});

test('a named guard that tells numbers from text stays, and is given the members', () => {
  expectLines(HAND, [
    ["export function isNumber(x: unknown): x is number { return typeof x === 'number'; }"],
    ['const isName = (key: string) => isNaN(Number(key));'],
    ...logged([
      ['Object.values(Hand).filter(isNumber)', 'Object.values(Hand.members).filter(isNumber)'],
      ['Object.keys(Hand).filter(isName)'],
    ]),
  ]);
});

test.each([
  "let keep = (x: unknown): boolean => typeof x === 'number';\nkeep = () => true;",
  "async function keep(x: unknown) { return typeof x === 'number'; }",
  'const keep = (x: unknown) => x !== 1;',
])('a filter by the guard in %s leaves the enum', (guard) => {
  const use = 'console.log(Object.values(Hand).filter(keep));';
  expect(convert(HAND, `${guard}\n${use}`).form).toBe('reverse-mappings');
});

test('a test for an own key that is a number becomes has', () => {
  expectLines(HAND, [
    ['for (const n of [0, 1, 5])'],
    ...logged([['Hand.hasOwnProperty(n)', 'Hand.has(n)']]),
  ]);
  const byText = "for (const n of ['1', 'Rock']) console.log(Hand.hasOwnProperty(n));";
  expect(convert(HAND, byText).form).toBe('reverse-mappings');
});

describe('a check against the values', () => {
  test('becomes has, or a check that does not narrow', () => {
    const notes = expectLines(HAND, [
      [
        'const known = (n: number) => Object.values(Hand).includes(n);',
        'const known = (n: number) => Hand.has(n);',
      ],
      [
        'const cast = (n: number) => Object.values(Hand).includes(n as Hand);',
        'const cast = (n: number) => Hand.values.includes(n as Hand);',
      ],
      [
        'const read = (n: number) => (Object.values(Hand).includes(n) ? (n as Hand) : null);',
        'const read = (n: number) => (Hand.values.includes(n as Hand) ? (n as Hand) : null);',
      ],
      [
        'const named = (s: string) => Object.values(Hand).includes(s);',
        'const named = (s: string) => [...Object.keys(Hand), ...Hand.values].includes(s);',
      ],
      [
        "console.log([1, 3].map(known), [1, 3].map(cast), [1, 3].map(read), ['Rock', '1', 1 as any].map(named));",
      ],
    ]);
    expect(notes).toEqual([]);
  });

  test('as text keeps comparing text', () => {
    const check = (list: string) =>
      `console.log([1, '2', 3].map((id) => ${list}.map(String).includes(String(id))));`;
    expect(expectLines(HAND, [[check('Object.values(Hand)'), check('Hand.values')]])).toHaveLength(
      1,
    );
  });

  test("says where it accepted a member's name by accident", () => {
    const fixture = createFixture({
      'main.ts': `${HAND}\nconst isHand = (x: string | number) => Object.values(Hand).includes(x);\nconsole.log(isHand(1), isHand('Rock'));\n`,
    });
    expect(fixture.observe().output).toBe('true true\n');
    expect(fixture.migrate().converted[0]?.notes).toEqual([
      expect.stringContaining("accepted a member's name"),
    ]);
    expect(fixture.observe()).toEqual({ errors: [], output: 'true false\n' });
  });
});

describe('a filter that drops the reverse mappings', () => {
  test('is dropped, however it is spelt', () => {
    expectLines(
      HAND,
      logged([
        ['Object.keys(Hand).filter((key) => isNaN(Number(key)))', 'Object.keys(Hand)'],
        ['Object.keys(Hand).filter((key) => Number.isNaN(+key))', 'Object.keys(Hand)'],
        [
          'Object.keys(Hand).filter(function (k) { return !(parseInt(k) >= 0); })',
          'Object.keys(Hand)',
        ],
        ['Object.keys(Hand).filter((key) => !/^[0-9]+$/.test(key))', 'Object.keys(Hand)'],
        [
          "Object.keys(Hand).filter((k) => typeof Hand[k as any] === 'number')",
          'Object.keys(Hand)',
        ],
        ["Object.values(Hand).filter((x) => typeof x === 'string')", 'Object.keys(Hand)'],
        ['Object.keys(Hand).filter((k) => isNaN(+k)) as (keyof typeof Hand)[]', '[...Hand.keys]'],
        [
          'Object.keys(Hand).filter((k): k is keyof typeof Hand => isNaN(+k)).map((k) => Hand[k])',
          'Hand.keys.map((k) => Hand[k])',
        ],
        ["Object.values(Hand).filter((x) => typeof x === 'number')", '[...Hand.values]'],
        ["Object.values(Hand).filter((x) => typeof x !== 'string').length", 'Hand.values.length'],
        [
          '(Object.values(Hand).filter((x) => !isNaN(Number(x))) as Hand[]).join()',
          'Hand.values.join()',
        ],
        ['Object.values(Hand).filter(Number.isInteger).reverse()', '[...Hand.values].reverse()'],
        ['Object.keys(Hand).filter((key) => !isNaN(Number(key))).map(Number)', '[...Hand.values]'],
        [
          'Object.keys(Hand).filter(/* names */ (key) => isNaN(+key))',
          'Object.keys(Hand) /* names */',
        ],
        [
          "Object.entries(Hand).filter(([, value]) => typeof value === 'number')",
          'Object.entries(Hand.members)',
        ],
      ]),
    );
  });

  test('keeps a value that two members share twice', () => {
    expectLines(
      'enum Hand { Rock = 1, Stone = 1 }',
      logged([
        ["Object.values(Hand).filter((x) => typeof x === 'number')", 'Object.values(Hand.members)'],
      ]),
    );
  });

  test('stays as it is at the top of a loop', () => {
    expectLines(HAND, [
      ['for (const key in Hand) { if (!isNaN(Number(key))) continue; console.log(key); }'],
      ['for (const key of Object.keys(Hand)) if (isNaN(+key)) console.log(key);'],
    ]);
  });

  test('stays in a loop over values or entries, which is given the members', () => {
    const loops = [
      "for (const hand of Object.values(Hand)) if (typeof hand === 'number') console.log(hand);",
      'for (const [key, hand] of Object.entries(Hand)) if (isNaN(+key)) console.log(key, hand);',
    ];
    expectLines(
      HAND,
      loops.map((loop) => [loop, loop.replace('(Hand)', '(Hand.members)')]),
    );
  });

  test.each([
    ['enum Hand { Rock, Paper }', 'console.log(Object.values(Hand).filter(Number));'],
    [
      'enum Hand { Rock, Infinity }',
      'console.log(Object.keys(Hand).filter((key) => isNaN(Number(key))));',
    ],
    [
      'enum Hand { Rock = 2, Paper = 1 }',
      "console.log(Object.values(Hand).filter((x) => typeof x === 'string'));",
    ],
    [
      HAND,
      'const isNaN = (_: number) => true;\nconsole.log(Object.keys(Hand).filter((key) => isNaN(+key)));',
    ],
    [HAND, 'let all = true;\nconsole.log(Object.keys(Hand).filter((key) => isNaN(+key) || all));'],
    [
      HAND,
      'console.log(Object.keys(Hand).filter((k) => !isNaN(+k)).map((k) => Hand[k as keyof typeof Hand]));',
    ],
    [HAND, 'for (const key in Hand) { if (isNaN(+key)) continue; console.log(key); }'],
  ])('is not taken for one where it keeps something else: %s %s', (declaration, use) => {
    expect(convert(declaration, use).form).toBe('reverse-mappings');
  });
});

test('an assertion of a plain type goes with the list that it was on', () => {
  expectLines(
    HAND,
    logged([
      [
        '(Object.keys(Hand) as (keyof typeof Hand)[]).filter((key) => isNaN(+key))',
        '[...Hand.keys]',
      ],
      [
        "(Object.values(Hand) as Hand[]).filter((hand) => typeof hand === 'number')",
        '[...Hand.values]',
      ],
      ['(Object.values(Hand) as number[]).includes(Math.abs(5))', 'Hand.has(Math.abs(5))'],
    ]),
  );
});

test('a guarded lookup by name becomes fromKey, or asks the members', () => {
  const notes = expectLines(HAND, [
    [
      'const read = (text: string) => text in Hand ? Hand[text as keyof typeof Hand] : undefined;',
      'const read = (text: string) => Hand.fromKey(text);',
    ],
    [
      'function or(text: string) { if (text in Hand) return Hand[text as keyof typeof Hand]; return 0; }',
      'function or(text: string) { if (text in Hand.members) return Hand.members[text as EnumKey<typeof Hand>]; return 0; }',
    ],
    ["console.log(['Rock', 'rock', 'values'].map(read), ['Paper', 'parse'].map(or));"],
  ]);
  expect(notes).toEqual([expect.stringContaining('such as "0"')]);
});

test('an enum that is merged with a namespace of types converts', () => {
  expectLines(
    `${HAND}\nexport namespace Hand { export type Pair = [Hand, Hand]; export interface Score { hand: Hand } }`,
    [
      ['const pair: Hand.Pair = [Hand.Rock, Hand.Paper];'],
      ['const score: Hand.Score = { hand: pair[0] };'],
      ['console.log(pair, score);'],
    ],
  );
});

describe('the plain form is kept', () => {
  const STATE = "enum State { Idle = 'idle', Busy = 'busy', Done = 'done' }";

  test('with an annotation or a type argument where state starts as one member', () => {
    expectLines(STATE, [
      ['const ref = <T>(value: T) => ({ value });'],
      ['let state = State.Idle;', 'let state: State = State.Idle;'],
      ['const box = ref(State.Idle);', 'const box = ref<State>(State.Idle);'],
      [
        'const seen = new Set([State.Idle, State.Busy]);',
        'const seen = new Set<State>([State.Idle, State.Busy]);',
      ],
      [
        'class Job { state = State.Idle; readonly first = State.Idle; }',
        'class Job { state: State = State.Idle; readonly first = State.Idle; }',
      ],
      [
        'const show = (given = State.Idle) => given;',
        'const show = (given: State = State.Idle) => given;',
      ],
      ['state = box.value = new Job().state = State.Done;'],
      ['console.log(state, box, seen.has(state), show(state));'],
    ]);
  });

  test('with an annotation just where an error asks for one', () => {
    expectLines(STATE, [
      [
        'const job = { state: State.Idle, first: State.Idle };',
        'const job = { state: State.Idle as State, first: State.Idle };',
      ],
      ['const open = [State.Idle, State.Busy];', 'const open: State[] = [State.Idle, State.Busy];'],
      ['const reactive = <T extends object>(value: T) => value;'],
      [
        'const form = reactive({ state: State.Idle });',
        'const form = reactive({ state: State.Idle as State });',
      ],
      ['form.state = State.Busy;'],
      ['const unsearched = [State.Idle];'],
      ['function start() { return State.Idle; }', 'function start(): State { return State.Idle; }'],
      ['job.state = State.Done;'],
      ['console.log(job, unsearched, open.includes(job.state), start() === State.Done);'],
      [
        'console.log([State.Idle].indexOf(job.state));',
        'console.log(([State.Idle] as State[]).indexOf(job.state));',
      ],
    ]);
  });

  test('for state that is set through a function, as in React', () => {
    expectLines(STATE, [
      ['const useState = <T>(first: T): [T, (next: T) => void] => [first, console.log];'],
      [
        'const [, setOne] = useState(State.Idle);',
        'const [, setOne] = useState<State>(State.Idle);',
      ],
      [
        'const [, setJob] = useState({ state: State.Idle });',
        'const [, setJob] = useState({ state: State.Idle as State });',
      ],
      ['setOne(State.Done);'],
      ['setJob({ state: State.Done });'],
    ]);
  });

  test('under the name that a file gives the enum', () => {
    const fixture = createFixture({
      'state.ts': `export ${STATE}\n`,
      'main.ts': code`
        import { State as $ } from './state.js';
        const open = new Set([$.Idle]);
        const all = new Set([...open, $.Busy]);
        console.log([$.Idle, $.Done].map((state) => open.has(state) || all.has(state)));
      `,
    });
    expect(outcomes(fixture.migrateFaithfully())).toEqual({ State: 'plain' });
    expect(fixture.read('main.ts')).toContain('new Set<$>([$.Idle])');
  });

  test('with isOneOf for a list that is searched', () => {
    expectLines(STATE, [
      [
        'const isOpen = (state: State) => [State.Idle, State.Busy].includes(state);',
        'const isOpen = (state: State) => isOneOf(state, [State.Idle, State.Busy]);',
      ],
      ['console.log(isOpen(State.Idle), isOpen(State.Done));'],
    ]);
  });

  test('with the native type of a lookup, where the precise one would not compile', () => {
    expectLines(HAND, [
      ['const names = [Hand[Hand.Rock]];', 'const names = [Hand.byValue(Hand.Rock) as string];'],
      ["names.push('other');"],
      [
        "const is = (hand: Hand) => Hand[hand] === 'Lizard';",
        "const is = (hand: Hand) => (Hand.byValue(hand) as string) === 'Lizard';",
      ],
      [
        'const lower = (n: number) => Hand[n].toLowerCase();',
        'const lower = (n: number) => (Hand.byValue(n) as string).toLowerCase();',
      ],
      ['console.log(names, is(1), lower(2));'],
    ]);
  });
});

test('a left enum lists every place at which it would not compile', () => {
  const fixture = createFixture({
    'enums.ts': "export enum Needed { A = 'a' }\n",
    'one.ts': code`
      import { Needed } from './enums.js';
      export enum First { A = Needed.A, B = 'b'.length }
      export enum Second { A = Needed.A, B = 'b'.length }
    `,
    'two.ts':
      "import { Needed } from './enums.js';\nexport enum Third { A = Needed.A, B = 'b'.length }\n",
  });
  const [{ places, advice }] = fixture.migrate().left as [
    ReturnType<typeof fixture.migrate>['left'][0],
  ];
  expect(places.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    'one.ts:2',
    'one.ts:3',
    'two.ts:2',
  ]);
  expect(advice).toMatch(/^Write the value out/);
});

test('a statement that comes to start with a bracket is kept apart from the one before', () => {
  const fixture = createFixture({
    'main.ts': code`
      enum Hand { Rock, Paper }
      (() => console.log('first'))()
      const loose: any = { log: console.log }
      loose.log(1)
      Hand[Number('1')].startsWith('P') && console.log('paper')
      loose.log(2)
      Object.values(Hand).filter((x) => typeof x === 'number').reverse().forEach((x) => console.log(x))
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Hand: 'plain' });
});

test('a test of a number loses the parentheses that it no longer needs', () => {
  expectLines(HAND, logged([["!(Number('1') in Hand)", "!Hand.has(Number('1'))"]]));
});

test('a guard that may be given a number is not taken for a lookup by name', () => {
  const use =
    "console.log([1, 'Rock'].map((v) => v in Hand && (typeof v === 'string' ? Hand[v as keyof typeof Hand] : v)));";
  expect(convert(HAND, use).form).toBe('unclear-key');
});

test("an assertion that names another enum is left to that enum's rewrite", () => {
  expectLines(
    `${HAND}\nenum Label { Rock = 'r' }`,
    logged([
      [
        'Object.keys(Hand).filter((k) => isNaN(+k)) as (keyof typeof Label)[]',
        'Object.keys(Hand) as (EnumKey<typeof Label>)[]',
      ],
    ]),
  );
});

test.each([
  'class View { readonly e = Hand; all() { const { e } = this; return Object.keys(e); } }',
  'class View { readonly e = Hand; all() { const { e: own } = this; return Object.keys(own); } }',
  'abstract class Base { abstract e: object; all() { return Object.keys(this.e); } }\nclass View extends Base { e = Hand; }',
  'const list = (owner: { e: object }) => Object.keys(owner.e);\nclass View { e = Hand; all() { return list(this); } }',
])('a property that is read with no trace of its class is no alias: %s', (view) => {
  expect(convert(HAND, `${view}\nconsole.log(new View().all());`).form).toBe('reverse-mappings');
});

test('a decorated declaration gets an assertion, since an annotation would change its metadata', () => {
  const fixture = createFixture(
    {
      'main.ts': code`
        enum Hand { Rock, Paper }
        Object.assign(Reflect, { metadata: (_: string, type: unknown) => () => console.log(type) });
        const mark = (...target: unknown[]) => {};
        class Game { @mark hand = Hand.Rock; @mark play(hand = Hand.Rock) { this.hand = hand; } }
        new Game().play(Hand.Paper);
      `,
    },
    { experimentalDecorators: true, emitDecoratorMetadata: true },
  );
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Hand: 'plain' });
});

test('a filter keeps its further conditions', () => {
  const filter = (list: string) =>
    `Object.values(${list}).filter((p) => typeof p === 'number' && p < 100)`;
  expectLines(HAND, logged([[filter('Hand'), filter('Hand.members')]]));
});

test('a key that only its type makes a name does not find a helper', () => {
  expectLines(HAND, [
    [
      "const key = String('values') as keyof typeof Hand;",
      "const key = String('values') as EnumKey<typeof Hand>;",
    ],
    ...logged([['key in Hand, Hand[key]', 'key in Hand.members, Hand.members[key]']]),
  ]);
});

test('a reverse lookup by a generic key keeps its type', () => {
  const label = (lookup: string) => `const label = <H extends Hand>(hand: H): string => ${lookup};`;
  expectLines(HAND, [
    [label('Hand[hand]'), label('Hand.byValue(hand) as string')],
    ['console.log(label(1));'],
  ]);
});
