import { expect, test } from 'vitest';
import { code, createFixture, outcomes } from './support/fixture.js';

const EARLY = 'used-before-definition';

test('leaves a const enum that is used before its definition runs, and converts one that only looks so', () => {
  const fixture = createFixture({
    'main.ts': code`
      console.log(Direct.A, outer(), [1].map(() => Callback.A));
      class Eager { static value = inStatic(); }
      function inStatic() { return Static.A; }
      class Built { value = Field.A; }
      const table = { get value() { return Getter.A; } };
      console.log(Eager.value, new Built().value, table.value);
      function outer() { return inner(); }
      function inner() { return Called.A; }

      const handlers = { later: () => Deferred.A };
      class Lazy { value = Deferred.A; }
      let typed: Deferred.A | keyof typeof Deferred;
      function local(step: number) {
        const early = Local.A;
        const enum Local { A }
        switch (step) {
          case 0: const enum Skipped { A }
          case 1: return early + Skipped.A;
        }
      }

      const enum Direct { A }
      const enum Called { A }
      const enum Callback { A }
      const enum Static { A }
      const enum Field { A }
      const enum Getter { A }
      const enum Deferred { A }
      console.log(handlers.later(), new Lazy().value, local(1));
    `,
  });
  const report = fixture.migrateFaithfully();
  expect(report.converted).toMatchObject([
    { name: 'Deferred', notes: ['It was a const enum: its members are no longer inlined.'] },
  ]);
  expect(report.left.map(({ code }) => code)).toEqual(Array(8).fill(EARLY));
});

test('leaves a const enum that an import cycle reads too early', () => {
  const fixture = createFixture({
    'main.ts': "import { both } from './home.js';\nconsole.log(both());\n",
    'home.ts': code`
      import { early, late } from './user.js';
      export const enum Early { A = 1 }
      export const enum Late { A = 2 }
      export const both = () => [early(), late()];
    `,
    'user.ts': code`
      import { Early, Late } from './home.js';
      const read = () => Early.A;
      const value = read();
      export function early() { return value; }
      export function late() { return Late.A; }
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Early: EARLY, Late: 'plain' });
});

test('leaves a plain enum whose object is looked at before its definition runs', () => {
  const fixture = createFixture({
    'main.ts': code`
      const probe = () => [typeof Probed, Optional?.A];
      console.log(probe());
      enum Probed { A }
      enum Optional { A }
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Probed: EARLY, Optional: EARLY });
});

test('leaves an enum whose value comes from an import below it', () => {
  const fixture = createFixture({
    'base.ts': 'export const BASE = 3;\n',
    'main.ts': code`
      enum Above { A = BASE }
      import { BASE } from './base.js';
      enum Below { A = BASE }
      console.log(Above.A, Below.A);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Above: EARLY, Below: 'plain' });
});

test('follows the order of a barrel that is part of a cycle', () => {
  const fixture = createFixture({
    'barrel.ts': code`
      export * from './first.js';
      export * from './user.js';
      export * from './last.js';
    `,
    'first.ts': 'export const enum First { A = 1 }\n',
    'last.ts': 'export const enum Last { A = 2 }\n',
    'user.ts':
      "import * as all from './barrel.js';\nexport const sum = all.First.A + all.Last.A;\n",
    'main.ts': "import { sum } from './barrel.js';\nconsole.log(sum);\n",
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ First: 'plain', Last: EARLY });
});

test('leaves a const enum whose import would close a cycle around a base class', () => {
  const fixture = createFixture({
    'base.ts': code`
      import { Kind } from './derived.js';
      export class Base { kind() { return Kind.Derived; } }
    `,
    'derived.ts': code`
      import { Base } from './base.js';
      export const enum Kind { Derived = 1 }
      export class Derived extends Base {}
    `,
    'main.ts': "import { Base } from './base.js';\nconsole.log(new Base().kind());\n",
  });
  expect(fixture.migrateFaithfully().left).toMatchObject([
    { code: 'import-cycle', at: { file: 'derived.ts', line: 3 } },
  ]);
});

test('leaves a const enum whose import would start running a side effect', () => {
  const fixture = createFixture({
    'server.ts': "export const enum Port { Web = 80 }\nconsole.log('listening');\n",
    'loaded.ts': "export const enum Mode { On }\nexport const one = 1;\nconsole.log('loaded');\n",
    'typed.ts': "export const enum Typed { A }\nconsole.log('typed');\n",
    'main.ts': code`
      import { Port } from './server.js';
      import { Mode, one } from './loaded.js';
      import { Typed } from './typed.js';
      const typed: Typed[] = [];
      console.log(Port.Web, Mode.On, one, typed);
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({
    Port: 'import-side-effect',
    Mode: 'plain',
    Typed: 'plain',
  });
});

test('writes out a value that it would otherwise read across a cycle', () => {
  const fixture = createFixture({
    'main.ts': code`
      import { Derived } from './derived.js';
      export enum Base { A = 'a' }
      console.log(Derived.A);
    `,
    'derived.ts': "import { Base } from './main.js';\nexport enum Derived { A = Base.A }\n",
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Base: 'plain', Derived: 'plain' });
});

test('leaves a const enum whose import would run a static block', () => {
  const fixture = createFixture({
    'e.ts':
      "export const enum E { A }\nexport class Plugin { static { console.log('loaded'); } }\n",
    'main.ts': "import { E } from './e.js';\nconsole.log(E.A);\n",
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ E: 'import-side-effect' });
});

test.each([
  ['import-side-effect', "import { Mode } from './mode.js';\nimport './env.js';"],
  ['plain', "import './env.js';\nimport { Mode } from './mode.js';"],
])('gives %s for a const enum whose module reads what another sets: %s', (outcome, imports) => {
  const fixture = createFixture({
    'env.ts': '(globalThis as any).port = 80;\nexport {};\n',
    'mode.ts': 'export const enum Mode { On }\nexport const port = (globalThis as any).port;\n',
    'server.ts': "export { port } from './mode.js';\n",
    'main.ts': `${imports}\nimport { port } from './server.js';\nconsole.log(Mode.On, port);\n`,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Mode: outcome });
});

test('leaves an ordinary enum that is read early, which works where a bundler puts members in place', () => {
  const fixture = createFixture({
    'main.ts': 'console.log(read());\nenum E { A }\nfunction read() { return E.A; }\n',
  });
  expect(outcomes(fixture.migrate())).toEqual({ E: EARLY });
});

test('counts a require at the top of a module, and a package that was never loaded', () => {
  const fixture = createFixture({
    'a.ts': "const b = require('./b.js');\nexport enum Cyclic { A }\n",
    'b.ts': "import { Cyclic } from './a.js';\nexport const first = Cyclic.A;\n",
    'host.ts':
      "import { open } from 'editor';\nexport const enum Pane { A }\nexport const show = () => open();\n",
    'main.ts': "import { Pane } from './host.js';\nconsole.log(Pane.A);\n",
  });
  expect(outcomes(fixture.migrate())).toEqual({ Cyclic: EARLY, Pane: 'import-side-effect' });
});

test('sees the early use of an enum that is merged with a namespace of types', () => {
  const fixture = createFixture({
    'main.ts':
      'console.log(E.A);\nconst enum E { A }\nnamespace E { export type Pair = [E, E]; }\n',
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ E: EARLY });
});

test.each([
  ['', {}, { Base: 'plain', Derived: 'plain' }],
  ['', { nominal: true }, { Base: 'mirror', Derived: 'mirror' }],
  ['', { noLibrary: true }, { Base: 'object', Derived: 'object' }],
  ['Object.keys(Derived);', {}, { Base: 'import-side-effect', Derived: 'reverse-mappings' }],
])(
  "a member that is another's still does not load that one's module: %s %j",
  (use, options, expected) => {
    const fixture = createFixture(
      {
        'base.ts': "export enum Base { A = 1 }\nconsole.log('loaded');\n",
        'main.ts': `import { Base } from './base.js';\nenum Derived { A = Base.A }\nconsole.log(Derived.A);${use}\n`,
      },
      { noUnusedLocals: true },
    );
    expect(outcomes(fixture.migrateFaithfully(options))).toEqual(expected);
  },
);

test('leaves a const enum whose namespace would come to be re-exported from a module that acts', () => {
  const fixture = createFixture({
    'e.ts': "export namespace Space { export const enum E { A } }\nconsole.log('loaded');\n",
    'main.ts': "export { Space } from './e.js';\nconsole.log('main');\n",
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ E: 'import-side-effect' });
});

test('sees an early read of a getter, when a method of the same object uses the enum first', () => {
  const fixture = createFixture({
    'main.ts': code`
      const table = { later() { return Level.Low; }, get now() { return Level.Low; } };
      const early = table.now;
      const enum Level { Low }
      console.log(early, table.later());
    `,
  });
  expect(outcomes(fixture.migrateFaithfully())).toEqual({ Level: EARLY });
});
