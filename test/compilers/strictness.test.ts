import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject } from '../support/project';
import { compilers } from './compilers';

const IMPORTS = `import { defineEnum, enumMap, isOneOf, mirror, unbrand, type EnumValue } from 'define-enum';`;

const USES = `
type E = EnumValue<typeof E>;
type Figure = { kind: typeof E.A; a: number } | { kind: typeof E.B; b: number };
declare const x: E, figure: Figure;`;

const mirrorOf = (keywords) => `${IMPORTS}
${keywords} Tag { A = 'a', B = 'b' }
const E = defineEnum(mirror<typeof Tag>({ A: 'a', B: 'b' }));`;

const AS_LITERALS = `${USES}
(): number => (figure.kind === E.A ? figure.a : figure.b);
(): number => { switch (x) { case E.A: return 1; case E.B: return 2; } };
// @ts-expect-error a case is missing
(): number => { switch (x) { case E.A: return 1; } };
// @ts-expect-error a cell is missing
const table: Record<E, number> = { [E.A]: 1 };`;

const NOMINAL = `
// @ts-expect-error a bare value
const bare: E = 'a';`;

const BRANDED = `${IMPORTS}
const E = defineEnum({ A: 'a', B: 'b' }, { brand: 'E' });${USES}${NOMINAL}
(): number => { switch (E.byValue(x)) { case 'A': return 1; case 'B': return 2; } };
(): number => { switch (E.entryOf(x).key) { case 'A': return 1; case 'B': return 2; } };
// @ts-expect-error a case is missing
(): number => { switch (E.entryOf(x).key) { case 'A': return 1; } };
(): number => { switch (unbrand(x)) { case 'a': return 1; case 'b': return 2; } };
// @ts-expect-error a case is missing
(): number => { switch (E.byValue(x)) { case 'A': return 1; } };
// @ts-expect-error even a complete switch over members is not exhaustive
(): number => { switch (x) { case E.A: return 1; case E.B: return 2; } };
const unchecked: Record<E, number> = {};
// @ts-expect-error a cell is missing
enumMap(E, { A: 1 });

(): typeof E.A => (x === E.A ? x : E.A);
// @ts-expect-error the false branch does not narrow
(): typeof E.B => (x === E.A ? E.B : x);
(): typeof E.A => (isOneOf(x, [E.A]) ? x : E.A);
(): typeof E.B => (isOneOf(x, [E.A]) ? E.B : x);
(): number => ('a' in figure ? figure.a : figure.b);
${[
  'figure.kind === E.A && figure.a;',
  'switch (figure.kind) { case E.A: figure.a; }',
  'isOneOf(figure.kind, [E.A]) && figure.a;',
  "unbrand(figure.kind) === 'a' && figure.a;",
  "E.byValue(figure.kind) === 'A' && figure.a;",
  'E.match(figure.kind, { A: () => figure.a, B: () => 0 });',
]
  .map((use) => `// @ts-expect-error the object does not narrow\n${use}`)
  .join('\n')}`;

const project = createProject();

beforeAll(() => {
  project.installPacked();
  project.write({
    'forms/plain.ts': `${IMPORTS}\nconst E = defineEnum({ A: 'a', B: 'b' });${AS_LITERALS}`,
    'forms/branded.ts': BRANDED,
    'forms/const-tag.ts': mirrorOf('declare const enum') + AS_LITERALS + NOMINAL,
    'forms/bare-tag.ts': mirrorOf('declare enum') + AS_LITERALS + NOMINAL,
    'slips/const-tag.ts': `${mirrorOf('declare const enum')}\nexport const slip = Tag.A;`,
    'slips/bare-tag.ts': `${mirrorOf('declare enum')}\nexport const slip = Tag.A;`,
  });
});
afterAll(project.remove);

describe.each(compilers)('TypeScript $version', ({ compile }) => {
  it.each(['isolatedModules', 'verbatimModuleSyntax'])(
    'checks each form as documented, and refuses only a const tag as a value, under %s',
    (flag) => {
      const options = { noEmit: true, skipLibCheck: true, [flag]: true };
      expect(compile(project, ['forms', 'slips'], options).trim().split('\n')).toEqual([
        expect.stringMatching(/^slips\/const-tag\.ts\(4,21\): error TS2748:/),
      ]);
    },
  );
});
