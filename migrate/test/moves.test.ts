import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, succeed } from '../../test/support/project.js';
import { formatReport } from '../src/cli/format-report.js';
import { code, COMPILER_OPTIONS, createFixture, outcomes, type Files } from './support/fixture.js';

const SERVER = code`
  import { log } from './log.js';

  /** Where it listens. */
  export const enum Port {
    Web = 80, // the usual one
  }

  log('listening');
`;

const WITH_EFFECT = {
  'log.ts': 'export const log = (text: string): void => console.log(text);\n',
  'server.ts': SERVER,
  'main.ts':
    "import { log } from './log.js';\nimport { Port } from './server.js';\nlog(`${Port.Web}`);\n",
};

/** Checks that the enums are left without `--all`, and that with it none is and the program does the same. */
function finish(files: Files, compilerOptions: object = {}, options: object = { all: true }) {
  const fixture = createFixture(files, compilerOptions);
  const { left } = fixture.migrate({ write: false });
  expect(new Set(left.map(({ convertsWithAll }) => convertsWithAll))).toEqual(new Set([true]));
  const report = fixture.migrateFaithfully(options);
  expect([report.left, report.remaining.enums]).toEqual([[], 0]);
  return { ...fixture, report };
}

test('a definition moves above the code that uses it, with its comments', () => {
  const { read, report } = finish({
    'main.ts': code`
      const handlers = new Map([['go', () => Step.Next]]);

      /** A step. */
      enum Step { Next = 'next' } // the only one

      function local() {
        const early = Local.A;
        const enum Local { A }
        return early;
      }
      console.log(handlers.get('go')!(), local());
      export {};
    `,
  });
  expect(read('main.ts')).toBe(code`
    import { defineEnum } from 'define-enum';

    /** A step. */
    const Step = defineEnum({ Next: 'next' }); // the only one

    const handlers = new Map([['go', () => Step.Next]]);

    function local() {
      const Local = defineEnum({ A: 0 });

      const early = Local.A;
      return early;
    }
    console.log(handlers.get('go')!(), local());
    export {};
  `);
  expect(report.converted[0]!.notes).toEqual([expect.stringMatching(/moved up.*main\.ts:1/)]);
});

test('a const enum moves out of a module that acts, which still exports it', () => {
  const { read, report } = finish(WITH_EFFECT);
  expect(read('server.enums.ts')).toBe(code`
    import { defineEnum, type EnumValue } from 'define-enum';

    /** Where it listens. */
    export const Port = defineEnum({
      Web: 80, // the usual one
    });
    export type Port = EnumValue<typeof Port>;
  `);
  expect(read('server.ts')).toBe(code`
    import { Port } from './server.enums.js';
    import { log } from './log.js';

    export { Port };

    log('listening');
  `);
  expect(read('main.ts')).toMatch(
    /^import { Port } from '.\/server.enums.js';\nimport { log }.*\nlog/,
  );
  expect(report.converted[0]!.notes[0]).toContain('the new module server.enums.ts');
});

test.each([
  ['as a mirror', {}, { all: true, nominal: true }],
  ['without the library', { declaration: true }, { noLibrary: true }],
  ['under isolatedDeclarations', { declaration: true, isolatedDeclarations: true }, { all: true }],
  ['in a composite project', { composite: true, noUnusedLocals: true }, { all: true }],
])('it moves %s too', (_, compilerOptions, options) => {
  expect(finish(WITH_EFFECT, compilerOptions, options).read('server.enums.ts')).toContain(
    'export const Port',
  );
});

test('the printed diff creates the new module, under a name that is free', () => {
  const fixture = createFixture({
    ...WITH_EFFECT,
    'server.enums.d.ts': 'export {};\n',
    '.prettierrc': { tabWidth: 8 },
  });
  fixture.link({ prettier: join(root, 'node_modules/prettier') });
  const before = fixture.observe();
  const report = fixture.migrate({ all: true, write: false });
  expect(existsSync(fixture.path('server.enums2.ts'))).toBe(false);
  fixture.write({ 'enums.patch': formatReport(report, { paths: [] }, false) });
  succeed('git', ['apply', 'enums.patch'], fixture.directory);
  expect(fixture.read('server.enums2.ts')).toContain('\n        Web: 80');
  expect(fixture.observe()).toEqual(before);
});

describe.each([
  ['ES modules', {}, {}],
  ['CommonJS', { 'package.json': {} }, { module: 'commonjs' }],
  ['isolated modules', {}, { verbatimModuleSyntax: true }],
])('in %s', (_, manifest, compilerOptions) => {
  test('a cycle loads its modules in the order that it did', () => {
    const fixture = createFixture(
      {
        ...manifest,
        'main.ts': "import './user.js';\n",
        'user.ts': code`
          import { Kind as Sort, type Shape } from './home.js';
          export const shapes: Shape[] = [1].map(() => Sort.Square);
          console.log('user', shapes);
        `,
        'home.ts': code`
          import './user.js';
          const FIRST = 4;
          export enum Kind { Square = FIRST }
          enum Hidden { A }
          export type Shape = Kind;
          export function hidden() { return Hidden.A; }
          console.log('home', hidden());
        `,
      },
      compilerOptions,
    );
    const report = fixture.migrateFaithfully({ all: true });
    expect(outcomes(report)).toEqual({ Kind: 'plain', Hidden: 'plain' });
    expect(fixture.read('user.ts')).toMatch(/^import { Kind as Sort } from '.\/home.enums.js';/);
    expect(report.converted[0]!.notes).toContain(
      'Values are written out, and no longer follow FIRST.',
    );
  });
});

test('an enum whose module imports nothing stays there, and is imported first', () => {
  const { read, report } = finish({
    'main.ts': "import './user.js';\n",
    'e.ts': 'export const enum E { A = 7 }\n',
    'user.ts':
      "import './early.js';\nimport { E } from './e.js';\nexport function read() { return E.A; }\n",
    'early.ts': "import { read } from './user.js';\nconsole.log(read());\n",
  });
  expect(report.changes.map(({ file }) => file)).toEqual(['e.ts', 'user.ts']);
  expect(read('user.ts')).toMatch(/^import { E } from '.\/e.js';\nimport '.\/early.js';\nexport/);
});

test('a use behind a constant or a class needs no move, since an early call would throw already', () => {
  const fixture = createFixture({
    'main.ts': "import './user.js';\n",
    'e.ts': 'export enum E { A }\nexport enum F { A }\n',
    'user.ts': code`
      import { later } from './other.js';
      import { E, F } from './e.js';
      export const read = () => E.A;
      export class Reader { read() { return F.A; } }
      console.log(later.map((each) => each()));
    `,
    'other.ts': code`
      import { read, Reader } from './user.js';
      export const later = Array.of<() => number>(() => read(), () => new Reader().read());
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ E: 'plain', F: 'plain' });
});

test('a value is written out where the definition cannot move, or the code runs elsewhere', () => {
  const { read } = finish({
    'space.ts':
      "export namespace Space { export const enum In { A = -1, B = 2 } }\nconsole.log('space');\n",
    'main.ts': code`
      import { Space } from './space.js';
      const page = { evaluate: (run: () => string) => new Function('return ' + run)()() };
      const enum Sent { 'a-b' = 'x' }
      enum Follower { A = Space.In.B }
      function pick(step: number) {
        switch (step) {
          case 0: const enum Skipped { A, B }
          case 1: return [Skipped.A, Skipped.B].includes(step);
        }
      }
      console.log(2 - Space.In.A, Follower.A, page.evaluate(() => Sent['a-b']), pick(1));
    `,
  });
  expect(read('main.ts')).toContain('2 - (-1 as typeof Space.In.A)');
});

test('a const enum moves out of a module that is mocked', () => {
  const fixture = createFixture({
    'api.ts': 'export const enum Verb { Get }\nexport const call = () => 1;\n',
    'main.ts': code`
      import { call, Verb } from './api.js';
      declare const jest: { mock(name: string): void };
      export const mock = () => jest.mock('./api.js');
      console.log(call(), Verb.Get);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully({ all: true }))).toEqual({ Verb: 'plain' });
  expect(fixture.read('main.ts')).toContain(
    "import { Verb } from './api.enums.js';\nimport { call } from",
  );
});

test('an enum is left if its import would still come to life', () => {
  const fixture = createFixture({
    'tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
    'lib/package.json': { name: 'lib', type: 'module' },
    'lib/e.ts': "export const enum E { A }\nconsole.log('loaded');\n",
    'main.ts': "export { E } from './lib/e.js';\nconsole.log('main');\n",
  });
  expect(fixture.migrateFaithfully({ all: true }).left).toMatchObject([
    { code: 'import-side-effect', at: { file: 'main.ts', line: 1 }, convertsWithAll: false },
  ]);
});

test('a const enum converts although all that its module does is read a global or map a list', () => {
  finish({
    'clock.ts': "export const hasClock = typeof (globalThis as any).performance === 'object';\n",
    'a.ts':
      "import { hasClock } from './clock.js';\nexport const enum A { X }\nexport { hasClock };\n",
    'b.ts': "export const enum B { X }\nexport const names = ['a'].map((name) => name);\n",
    'main.ts': "import { A } from './a.js';\nimport { B } from './b.js';\nconsole.log(A.X, B.X);\n",
  });
});

test('values are written out where a composite project would not include a new module', () => {
  const include = ['globals.d.ts', ...Object.keys(WITH_EFFECT)];
  const compilerOptions = { ...COMPILER_OPTIONS, composite: true };
  const { read } = finish({ ...WITH_EFFECT, 'tsconfig.json': { compilerOptions, include } });
  expect(read('main.ts')).toContain('80 as typeof Port.Web');
});

test('an enum that cannot move converts beside one that does, and that it reads', () => {
  finish({
    'kinds.ts': code`
      console.log('kinds');
      export const enum Kind { A = 1, B = 2 }
      export const enum Second { Z = Kind.A | Kind.B }
      export declare namespace Second { type Extra = string }
    `,
    'main.ts':
      "import { Kind, Second } from './kinds.js';\nclass Table { [Second.Z] = 1 }\nconsole.log(Kind.A, new Table());\n",
  });
});

const ACTS = "export const enum E { A, B }\nlog('loaded');";
const NAMED = "import { E } from './e.js';";
const MARK = 'const mark = (...all: unknown[]) => {};';

/** Ways to reach a const enum without loading its module. */
const ERASED_IMPORTS: Record<string, string>[] = [
  {
    'e.ts': "const enum E { A } export default E; log('loaded');",
    'main.ts': "import E from './e.js'; log(E.A);",
  },
  {
    'e.ts': "const enum E { A } export { E as K }; log('loaded');",
    'main.ts': "import { K } from './e.js'; log(K.A);",
  },
  {
    'b.ts': `${NAMED} export { E }; export const one = 1;`,
    'main.ts': "import { E, one } from './b.js'; log(E.A, one);",
  },
  {
    'b.ts': `${NAMED} export default E; log('b');`,
    'main.ts': "import E from './b.js'; log(E.A);",
  },
  { 'b.ts': "export * from './e.js';", 'main.ts': "import { E } from './b.js'; log(E.A);" },
  {
    'b.ts': "export * as all from './e.js';",
    'main.ts': "import { all } from './b.js'; log(all.E.A);",
  },
  { 'main.ts': `${NAMED} ${MARK} class Pen { @mark first?: E.A; @mark draw(kind: E) {} }` },
  { 'main.ts': `${NAMED} abstract class Table { abstract [E.A]: 1 }` },
  { 'main.ts': `${NAMED} enum Own { A = E['A'], B = E.B + 1 } log(Own.A, Own.B);` },
  { 'main.ts': "import * as all from './e.js'; let now = all.E.A; now = all.E.B; log(now);" },
];

test.each([{ all: true }, { noLibrary: true }])(
  'no way to reach an enum comes to load its old module: %j',
  (options) => {
    const files = ERASED_IMPORTS.flatMap((own, index) =>
      Object.entries({ 'e.ts': ACTS, ...own }).map(([name, text]) => [`${index}/${name}`, text]),
    );
    const imports = ERASED_IMPORTS.map((_, index) => `await import('./${index}/main.js');`);
    const fixture = createFixture(
      {
        ...Object.fromEntries(files),
        'log.d.ts': 'declare const log: (...values: unknown[]) => void;',
        'main.ts': `Object.assign(globalThis, { log: console.log });\n${imports.join('\n')}`,
      },
      { experimentalDecorators: true, emitDecoratorMetadata: true },
    );
    expect(fixture.migrateFaithfully(options).left).toEqual([]);
  },
);
