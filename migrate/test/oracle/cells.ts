// The oracle's programs: each kind of enum, reached in each way, and used in each position.

export const KINDS = {
  string: "enum E { A = 'a', B = 'b' }",
  numeric: 'enum E { A, B }',
  mixed: "enum E { A, B = 'b' }",
  const: 'const enum E { A, B }',
};

/** A way to a value. `$` in a position stands for `value`. */
interface Route {
  readonly setup: string;
  readonly value: string;
  readonly files?: Record<string, string>;
}

const NAMED = "import { E } from './e.js';";
const WHOLE = "import * as all from './e.js';";

/** What is put in every position: the enum's object, and what has it inside. */
const VALUES: Record<string, Route> = {
  enum: { setup: NAMED, value: 'E' },
  alias: { setup: `${NAMED} const Alias = E;`, value: 'Alias' },
  module: { setup: WHOLE, value: 'all' },
  instance: { setup: `${NAMED} class View { e = E; } const view = new View();`, value: 'view' },
};

/** Every kind of expression and statement that can take a value. `see` looks at all that it can reach. */
const POSITIONS = [
  'see($)',
  "see($, 'name')",
  'see(...[$])',
  'see([$])',
  'see({ key: $ })',
  'see({ ...$ })',
  'const { ...rest } = $; see(rest)',
  'let held = $; see(held)',
  'const held = $; see(held)',
  'let held; held = $; see(held)',
  'let held; held ??= $; see(held)',
  'let held; [held] = [$]; see(held)',
  'loose.locals = $; see(loose.locals)',
  'see(loose.yes ? $ : null)',
  'see(loose.missing ?? $)',
  'see(loose.yes && $)',
  'see($ || loose.missing)',
  'see((see(1), $))',
  'see(await $)',
  'see(() => $)',
  'see(function () { return $; })',
  'see((given = $) => given)',
  'const { missing = $ } = { ...loose }; see(missing)',
  'see([...(function* () { yield $; })()])',
  'see`text ${$}`',
  'try { throw $; } catch (thrown) { see(thrown); }',
  'see(new Set([$]).values().next().value)',
  'see(class { static held = $; })',
  'see(new (class { held = $; })())',
  'see({ get held() { return $; } })',
  'see(Object.keys($))',
  'see(Object.values($))',
  'see(Object.entries($))',
  'see(Object.assign({}, $))',
  'see(Reflect.ownKeys($))',
  'see(JSON.stringify($))',
  'see(JSON.stringify($, (_, value) => (see(value), value)))',
  'for (const key in $) see(key)',
  "see(loose.helper in $, loose.name in $, 'E' in $)",
  'see(typeof $)',
  'see(jsx(<Dump all={$} />))',
  'see(jsx(<Dump {...$} />))',
];

/** The further ways to the enum's object, each of which gets every use. */
const ROUTES: Record<string, Route> = {
  named: VALUES.enum!,
  renamed: { setup: "import { E as Other } from './e.js';", value: 'Other' },
  alias: VALUES.alias!,
  qualified: { setup: WHOLE, value: 'all.E' },
  indexed: { setup: `${WHOLE} const copy = all;`, value: "copy['E']" },
  destructured: { setup: "const { E: Late } = await import('./e.js');", value: 'Late' },
  awaited: { setup: "const loading = import('./e.js');", value: '(await loading).E' },
  field: { setup: VALUES.instance!.setup, value: 'view.e' },
  inherited: {
    setup: `${WHOLE} class Base { static all = all; } class Heir extends Base {}`,
    value: 'Heir.all.E',
  },
  barrel: {
    setup: "import { inner } from './barrel.js';",
    value: 'inner.E',
    files: { 'barrel.ts': "export * as inner from './e.js';" },
  },
  default: {
    setup: "import Given from './barrel.js';",
    value: 'Given',
    files: { 'barrel.ts': `${WHOLE} export default all['E'];` },
  },
};

/** What code does with an enum's object. In JavaScript the assertions are left out. */
export const USES = {
  member: 'see($.A, $["B"]); const { A } = $; see(A)',
  byNumber: 'see($[$.A as any as 0], Number(loose.one) in $)',
  byName: 'const key = loose.helper as "A"; see(key in $, $[key])',
  filtered: "see(Object.values($).filter((value) => typeof value === 'number'))",
  narrowed: "see(Object.values($).filter((value) => typeof value === 'number' && value < 2))",
  looped: "for (const value of Object.values($)) if (typeof value === 'number') see(value)",
  ownKey: 'see($.hasOwnProperty(loose.helper), $.hasOwnProperty(loose.one))',
  everyday:
    'see(Object.values($).includes(loose.name), [...Object.values($)], Object.hasOwn($, String(loose.helper)))',
  changed: 'const add = (to: any) => { to.C = 9; }; add($); see($)',
  identity: `see(Object.values(await import('./e.js')).includes($ as any))`,
};

const withoutTypes = (code: string) => code.replace(/ as (any|0|"A")|: any/g, '');

export interface Cell {
  readonly name: string;
  readonly files: Record<string, string>;
}

function cellOf(name: string, kind: string, route: Route, use: string, language: string): Cell {
  const code = `${route.setup}\n${use.replace(/\$(?!\{)/g, route.value)};\n`;
  const head = "import { see, loose, jsx, Dump, React } from 'probe';";
  return {
    name: `${name}, in ${language}`,
    files: {
      'e.ts': `export ${kind}\nexport const other = 1;\n`,
      [language === 'js' ? 'use.js' : 'use.tsx']:
        `${head}\n${language === 'js' ? withoutTypes(code) : code}`,
      ...route.files,
    },
  };
}

/** The language alternates, so that each row and each column of the cross meets both. */
const cross = (routes: Record<string, Route>, uses: [string, string][]): Cell[] =>
  Object.entries(KINDS).flatMap(([kindName, kind], kindIndex) =>
    Object.entries(routes).flatMap(([routeName, route], routeIndex) =>
      uses.map(([useName, use], useIndex) => {
        const language = (kindIndex + routeIndex + useIndex) % 2 === 0 ? 'ts' : 'js';
        return cellOf(`${kindName} ${routeName}: ${useName}`, kind, route, use, language);
      }),
    ),
  );

const SEES = "import { see, loose } from 'probe';";

/** Programs in which the order of loading matters. `#` stands for the enum's declaration. */
const ORDERS: Record<string, Record<string, string>> = {
  'read by a hoisted function': {
    'use.tsx': `${SEES} see(read()); # function read() { return E.A; }`,
  },
  'read through a cycle': {
    'use.tsx': "import './e.js';",
    'e.ts': `${SEES} import { early } from './early.js'; export # see(early);`,
    'early.ts': `${NAMED} export const early = E.B;`,
  },
  'imported above the module that sets what it reads': {
    'use.tsx': `${SEES} ${NAMED} import './set.js'; import { read } from './later.js'; see(E.A, read);`,
    'set.ts': `${SEES} loose.setting = 1;`,
    'later.ts': "export { read } from './e.js';",
    'e.ts': `${SEES} export # export const read = loose.setting;`,
  },
  'imported from a module that reads what its importer sets': {
    'use.tsx': `${SEES} ${NAMED} loose.setting = 1; see(E.A, (await import('./e.js')).read);`,
    'e.ts': `${SEES} export # export const read = loose.setting;`,
  },
  'read through a cycle by a quoted name': {
    'use.tsx': "import './e.js';",
    'e.ts': `${SEES} import { early } from './early.js'; export # see(early);`,
    'early.ts': `${WHOLE} export const early = all['E'].B;`,
  },
  'read by a getter that a spread runs': {
    'use.tsx': `${SEES} const a = { get b() { return E.A; } }; const c = { ...a }; # see(c);`,
  },
  'read as an object becomes text': {
    'use.tsx': `${SEES} const a = { toString: () => E.A }; const b = \`\${a}\`; # see(b);`,
  },
  'imported from a module that acts': {
    'use.tsx': `${SEES} ${NAMED} see(E.A);`,
    'e.ts': `${SEES} export # export const started = see('started');`,
  },
  'named by a computed key, from a module that acts': {
    'use.tsx': `${SEES} ${NAMED} interface Payloads { [E.A]: string } see(1);`,
    'e.ts': `${SEES} export # see('started');`,
  },
  'recorded in decorator metadata, between two files that import each other': {
    'use.tsx': "import './base.js';",
    'base.ts': `${SEES} ${NAMED} const mark = (...all: any[]) => {}; export class Base { @mark kind?: E } see(1);`,
    'e.ts': "import { Base } from './base.js'; export # export class Heir extends Base {}",
  },
  'read by a stored callback above it': {
    'use.tsx': `${SEES} const all = new Map([[1, () => E.A]]); # see(all.get(1)!());`,
  },
  'read by a function that a cycle calls before its import': {
    'use.tsx': `import './early.js'; ${NAMED} export function read() { return E.A; }`,
    'early.ts': `${SEES} import { read } from './use.js'; see(read());`,
    'e.ts': 'export #',
  },
  're-exported from a module that acts': {
    'use.tsx': `${SEES} import { Other, one } from './barrel.js'; see(Other.B, one);`,
    'barrel.ts': "export { E as Other } from './e.js'; export const one = 1;",
    'e.ts': `${SEES} export # see('started');`,
  },
  'read through a namespace from a module that acts': {
    'use.tsx': `${SEES} ${WHOLE} see(all.E.B, [all.E.A].includes(all.E.A));`,
    'e.ts': `${SEES} export # see('started');`,
  },
  'read by another enum alone, from a module that acts': {
    'use.tsx': `${SEES} ${NAMED} enum Own { A = E.A, Z = 9 } const one: E = loose.one; see(Object.keys(Own));`,
    'e.ts': `${SEES} export # see('started');`,
  },
};

export const CELLS: readonly Cell[] = [
  { name: 'negative zero', files: { 'use.tsx': `${SEES} enum E { A = -0 } see(1 / E.A);` } },
  ...cross(
    VALUES,
    POSITIONS.map((position) => [position, position]),
  ),
  ...cross(ROUTES, Object.entries(USES)),
  ...Object.entries(KINDS).flatMap(([kindName, kind]) =>
    Object.entries(ORDERS).map(([name, files]) => ({
      name: `${kindName} ${name}`,
      files: Object.fromEntries(
        Object.entries(files).map(([file, code]) => [file, code.replace('#', kind)]),
      ),
    })),
  ),
];
